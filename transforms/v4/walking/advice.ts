import { type Advice, type Context, type Part } from "../../../src/kit/index.js"

export const walker: Advice = {
  api: "SchemaAST",
  message:
    "This declaration reads or builds schema ASTs, which v4 redesigned: tags changed (`TypeLiteral` is `Objects`), filters are `checks`, transformations are `encoding`, and annotation keys are strings. A node matches more than it did: a filtered or transformed string is a `String` too, and `null` is no `Literal`.",
  fix: "Port it to v4's `SchemaAST`; read annotations with `Schema.resolveAnnotations(schema)`.",
  oncePerDeclaration: true
}

/** `part` has a true counterpart in v4, but the walk around it is still for a person to go through. */
export function inWalker(use: Context, part: Part): Part {
  use.manual(walker)
  return part
}
