// The part of the `classes` transform that looks at what encoders are given, and at where their text goes.
import {
  apiOf,
  type Call,
  calleeApiOf,
  constantOf,
  type Context,
  definitionOf,
  descendantsOf,
  isCall,
  isMember,
  isUnrelated,
  keyOf,
  type Node,
  onSyntax,
  type SyntaxRule,
  targetOf,
  textOf
} from "../../../src/kit/index.js"
import { anyWithin, type Shape } from "../../effect/shapes/shape.js"
import { ANY, type Path, shapesReaching, sourcesOf } from "../../effect/shapes/sources.js"

const ENCODER = /^(Schema|ParseResult)\.encode/
const LOSES_PROTOTYPES = /^(JSON\.parse|structuredClone|Object\.fromEntries)$/
const DIGESTS = /hash|digest|checksum|hmac|sha\d|md5|etag|^sign|Sign(ature|ed)?$/i

const holdsClass = (schema: Shape): boolean => anyWithin(schema, ({ form }) => form === "class")

/** Whether the source shows a plain object where the schema has a class. */
function hasPlainInstance(schema: Shape, value: Node, path: Path = []): boolean {
  if (path.length > 6 || !holdsClass(schema)) return false
  const sources = sourcesOf(value, path)
  if (sources.some(({ node }) => isCall(node) && LOSES_PROTOTYPES.test(textOf(node.callee)))) return true
  if (schema.form === "class")
    return sources.some((source) => source.node.type === "ObjectExpression" && source.path.length === 0)
  if (schema.to) return hasPlainInstance(schema.to, value, path)
  const members = schema.members()
  if (schema.form === "union")
    return (
      members.every(({ form }) => form !== "struct") && members.some((member) => hasPlainInstance(member, value, path))
    )
  return (
    members.some((member) => hasPlainInstance(member, value, [...path, ANY])) ||
    [...schema.fields].some(([key, field]) => hasPlainInstance(field, value, [...path, key]))
  )
}

/** The schema that a function encodes with. */
function encodedWith(fn: Node): Node | undefined {
  const encoder = isUnrelated(fn) ? undefined : constantOf(fn)
  const schema = isCall(encoder) && ENCODER.test(calleeApiOf(encoder) ?? "") ? encoder.arguments[0] : undefined
  const json = schema && constantOf(schema)
  return isCall(json) && calleeApiOf(json) === "Schema.parseJson" ? json.arguments[0] : schema
}

/** The function that a call applies, with the path to its input: `f(x)`, `pipe(x, f)` and `xs.map(f)`. */
function appliedBy({
  callee,
  arguments: [first, second]
}: Call): readonly [fn: Node | undefined, input: Node | undefined, Path] {
  if (apiOf(callee) === "pipe") return [second, first, []]
  if (apiOf(callee) === "Effect.forEach") return [second, first, [ANY]]
  if (isMember(callee) && keyOf(callee) === "map") return [first, callee.object, [ANY]]
  return [!isMember(callee) || targetOf(callee)?.kind === "binding" ? callee : undefined, first, []]
}

function reviewValue(call: Call, use: Context): undefined {
  const [fn, value, path] = appliedBy(call)
  const schema = fn && value && encodedWith(fn)
  if (!schema || !value || !shapesReaching(schema).some((each) => hasPlainInstance(each, value, path))) return
  use.review({
    message: "v4 encodes only instances of a class, and a plain object reaches this encoder.",
    fix: "Pass `TheClass.make({ ... })`."
  })
}

const movesKeys = (schema: Shape): boolean =>
  anyWithin(schema, ({ tag, hasOtherKeyOrder }) => tag !== undefined || hasOtherKeyOrder === true)

function reviewDigest(call: Call, use: Context): undefined {
  const parts = call.arguments.flatMap((argument) => descendantsOf(definitionOf(argument)))
  const inputs = [
    ...parts,
    ...parts.flatMap((part) => (part.type === "Identifier" ? descendantsOf(constantOf(part)) : []))
  ]
  const schemas = inputs.flatMap((part) => (isCall(part) && encodedWith(part.callee)) || [])
  if (!schemas.flatMap((schema) => shapesReaching(schema)).some(movesKeys)) return
  use.review({
    message:
      "v4 encodes these keys in another order, such as `_tag` first instead of last, so the text has another digest.",
    fix: "If digests from before the migration are kept, put the keys in their old order first.",
    oncePerDeclaration: true
  })
}

function isDigest({ callee }: Call): boolean {
  const name = callee.type === "Identifier" ? callee.name : (keyOf(callee) ?? "")
  return DIGESTS.test(name === "update" ? textOf(callee) : name)
}

export const encoderCalls: ReadonlyArray<SyntaxRule> = [
  onSyntax(["CallExpression"], {
    api: "class encoding",
    becomes: "A `review` finding where a plain object is encoded with a class schema",
    rewrite: reviewValue
  }),
  onSyntax(["CallExpression"], {
    api: "key order",
    becomes: "A `review` finding where encoded text whose keys move is hashed or signed",
    when: isDigest,
    rewrite: reviewDigest
  })
]
