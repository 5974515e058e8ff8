import {
  type Advice,
  call,
  code,
  defineTransform,
  importsLibrary,
  isMember,
  isTypeScript,
  keyOf,
  moduleOf,
  onSyntax,
  parentOf,
  type Part,
  type PlainRule,
  quoted,
  table,
  typeArguments,
  typeArgumentsOf,
  type Use,
  withName
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { shapeOf } from "../effect/shapes/shapes.js"
import { plainKeyOf } from "./annotating/convert.js"
import { tagReadFor } from "../effect/values/tags.js"
import { inWalker, walker } from "./walking/advice.js"
import { isNode, memberRules } from "./walking/members.js"
import { nodeRules, nodeTypes, TAGS } from "./walking/names.js"

const OLD_TAGS =
  /^(TypeLiteral|Refinement|Transformation|TupleType|(String|Number|Boolean|BigInt|Symbol|Undefined|Void|Never|Unknown|Any)Keyword|Enums|Unexpected)$/

const decodedSide: Advice = {
  api: "SchemaAST",
  message:
    "A v4 AST is the schema's decoded side, with no nodes for filters or transformations. Reading it finds that side's annotations and fields, and built-in filters add no description.",
  fix: "Check what this gives for transformed and filtered schemas.",
  oncePerDeclaration: true
}

/** A read of the AST that a helper can answer in v3's shape. */
const read = (helper: string, example: string, build: (name: string, use: Use) => Part | undefined): PlainRule => ({
  becomes: `\`SchemaCompat.${helper}\``,
  differs: decodedSide.message,
  example,
  rewrite: (use) => {
    const name = use.options.prefer === "faithful" ? helperOr(use, helper, { differs: walker.message }) : undefined
    const result = name === undefined ? undefined : build(name, use)
    if (result === undefined) return use.manual(walker)
    use.review(decodedSide)
    return result
  }
})

const namedAnnotation = (key: string, api: string): PlainRule =>
  read("getAnnotation", `${api}(Schema.Never.annotations({ ${key}: "a" }).ast)`, (name, { node, args }) =>
    call([name, isTypeScript(moduleOf(node).file) ? "<string>" : ""], ...args, quoted(key))
  )

function getAnnotation(name: string, { node, args }: Use): Part | undefined {
  const key = args.at(-1)
  const plain = key && plainKeyOf(key)
  const types = typeArgumentsOf(node)
  return (
    key &&
    call(
      [name, types.length > 0 ? typeArguments(types) : ""],
      ...args.slice(0, -1),
      plain === undefined ? key : quoted(plain)
    )
  )
}

const make: PlainRule = {
  becomes: "`Schema.make<Schema.Codec<A, I>>(ast)`",
  differs: "It takes a v4 AST.",
  example: "Schema.make<string>(Schema.String.ast)",
  rewrite: (use) => {
    const [type, encoded, needs] = typeArgumentsOf(use.node)
    if (!use.isCalled || (type && shapeOf(type))) return undefined
    use.review({
      ...decodedSide,
      message: "This builds a schema from an AST, which must now be a v4 AST.",
      fix: "Check where the AST comes from."
    })
    if (!isTypeScript(moduleOf(use.node).file)) return undefined
    return call(
      code`Schema.make<Schema.Codec${typeArguments([type ?? "unknown", ...(encoded ? [encoded] : []), ...(needs ? [needs, needs] : [])])}>`,
      ...use.args
    )
  }
}

const imitation =
  "v4 does not export the marker of schemas, and they have other members: `annotate` for `annotations`, and two kinds of services for `Context`."

const marker: PlainRule = {
  becomes: "In a type, v4's marker as a string, with a `review` finding. Elsewhere a `manual` finding",
  differs: imitation,
  rewrite: (use) => {
    const fix = "Use `Schema.Top` or `Schema.isSchema` instead of imitating a schema."
    if (parentOf(use.node)?.type !== "TSPropertySignature") return use.manual({ message: imitation, fix })
    use.review({ message: imitation, fix })
    return quoted("~effect/Schema/Schema")
  }
}

export default defineTransform({
  id: "schema-ast",
  kind: "manual",
  summary:
    "Moves reads of annotations and fields, renames the nodes that v4 still has, and reports AST walkers once per declaration",
  rules: {
    ...nodeRules,
    "SchemaAST.getAnnotation": read(
      "getAnnotation",
      'SchemaAST.getAnnotation<number>(Schema.String.annotations({ [Symbol.for("a")]: 1 }).ast, Symbol.for("a"))',
      getAnnotation
    ),
    ...table(
      "SchemaAST",
      {
        getTitleAnnotation: "title",
        getDescriptionAnnotation: "description",
        getIdentifierAnnotation: "identifier",
        getDocumentationAnnotation: "documentation"
      },
      namedAnnotation
    ),
    "SchemaAST.getPropertySignatures": read(
      "getPropertySignatures",
      "SchemaAST.getPropertySignatures(Draft.ast).map(({ name, isOptional }) => [name, isOptional])",
      (name, use) => withName(use, name)
    ),
    "Schema.make": make,
    "Schema.TypeId": marker
  },
  types: {
    ...nodeTypes,
    "SchemaAST.Annotated": {
      becomes: "`SchemaAST.AST`",
      example: "SchemaAST.Annotated",
      rewrite: () => "SchemaAST.AST"
    }
  },
  syntax: [
    ...memberRules,
    onSyntax(["StringLiteral", "MemberExpression"], {
      api: "SchemaAST",
      becomes:
        "One `manual` finding per declaration that uses the rest of the module, looks inside `schema.ast`, or tests for a v3 tag",
      differs: walker.message,
      when: (node) =>
        node.type === "StringLiteral"
          ? OLD_TAGS.test(node.value) && tagReadFor(node) !== undefined && importsLibrary(moduleOf(node))
          : isMember(node.object) && keyOf(node.object) === "ast" && shapeOf(node.object.object) !== undefined,
      rewrite(node, use) {
        const tag = node.type === "StringLiteral" ? TAGS[node.value] : undefined
        const read = tagReadFor(node)
        const isOfNode = tag && isMember(read) ? isNode(read.object) : undefined
        if (tag && isOfNode) return inWalker(use, quoted(tag))
        return isOfNode === false ? undefined : use.manual(walker)
      }
    })
  ]
})
