import { type Advice, type Context, type Part, statementOf, textOf } from "../../../src/kit/index.js"

export const walker: Advice = {
  api: "SchemaAST",
  message:
    "This declaration reads or builds schema ASTs, which v4 redesigned: tags changed (`TypeLiteral` is `Objects`), filters are `checks`, transformations are `encoding`, and annotation keys are strings.",
  fix: "Port it to v4's `SchemaAST`; read annotations with `Schema.resolveAnnotations(schema)`.",
  oncePerDeclaration: true
}

const wider: Advice = {
  api: "SchemaAST node",
  message:
    "Nodes have their v4 names here, and match more than they did: a filtered or transformed string is a `String` too. `null` is a `Null` and no `Literal`.",
  fix: "Where that matters, also look at the node's `checks` and `encoding`.",
  oncePerDeclaration: true
}

/** `part` has a true counterpart in v4, but the walk around it is still for a person to go through. */
export function inWalker(use: Context, part: Part): Part {
  use.manual(walker)
  // One that handles these two kinds does not compile until somebody has thought about them.
  if (!/Refinement|Transformation/.test(textOf(statementOf(use.node)))) use.review(wider)
  return part
}
