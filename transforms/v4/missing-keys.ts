import {
  call,
  calleeApiOf,
  code,
  constantOf,
  type Context,
  defineTransform,
  definitionOf,
  isCall,
  isFunction,
  isMember,
  isUnrelated,
  keyOf,
  type Node,
  onSyntax,
  outermost,
  parentOf,
  type Part,
  propertyOf,
  targetOf,
  usesOf,
  valueOf,
  verbatim
} from "../../src/kit/index.js"
import { helperIfFaithful } from "../effect/helpers/faithful.js"
import { type Shape, wireOf } from "../effect/shapes/shape.js"
import { fieldsOf, shapeOf, shapeOrUnknown } from "../effect/shapes/shapes.js"
import { isFields, propertyHolding } from "./structure/fields.js"

const API = "missing key"
const differs =
  'v3 read a missing key as `undefined` for a required field that accepts it; v4 fails with "Missing key".'
const byHand = {
  message: differs,
  fix: "Wrap the field in `SchemaCompat.missingAsUndefined`, or make it `Schema.optional`."
}

const needsFilling = (field: Shape | undefined): boolean =>
  field !== undefined &&
  (field.form === "suspend" && !field.fillsMissingKey ? wireOf(field) : field).admitsUndefined === true &&
  (field.key ?? "required") === "required"
const listsKeys = (key: Shape): boolean =>
  key.form === "literal" || (key.form === "union" && key.members().some(listsKeys))

/** The key schema of the record whose value is `node`, in either version's spelling. */
function recordKeyFor(node: Node): Node | undefined {
  const property = propertyHolding(node)
  const bag = property && keyOf(property) === "value" ? parentOf(property) : undefined
  const call = parentOf(bag ?? node)
  if (!isCall(call) || calleeApiOf(call) !== "Schema.Record") return undefined
  const key = bag?.type === "ObjectExpression" ? propertyOf(bag, "key") : undefined
  return key ? valueOf(key) : call.arguments[1] === node ? call.arguments[0] : undefined
}

const isField = (node: Node): boolean => {
  const property = propertyHolding(node)
  return property !== undefined && isFields(parentOf(property) as Node)
}

function fill(node: Node, use: Context): Part | undefined {
  const property = propertyHolding(node)
  const key = recordKeyFor(node)
  const field = shapeOf(node)
  if (!field && targetOf(node)?.kind === "external" && isField(node)) use.note("foreign-fields")
  if (!needsFilling(field) || (key && !listsKeys(shapeOrUnknown(key)))) return undefined
  const name = helperIfFaithful(
    use,
    "missingAsUndefined",
    `${differs} With a decoding default the key is optional in the Encoded type.`
  )
  const filled = name ? call(name, node) : code`${node}.pipe(Schema.withDecodingDefaultKey(Effect.undefined))`
  return property?.shorthand && !key ? code`${verbatim(keyOf(property) ?? "")}: ${filled}` : filled
}

/** Fields that are written where nothing shows that they are fields cannot be wrapped there. */
function reviewBorrowed(source: Node, use: Context): undefined {
  const object = constantOf(source)
  if (object === source || isMember(object) || isFields(object)) return
  if ([...(fieldsOf(source)?.fields.values() ?? [])].some(needsFilling)) use.review(byHand, source)
}

/** `Envelope(Schema.Unknown)`, where the function makes a field of its parameter. */
function reviewArguments(callee: Node, args: ReadonlyArray<Node>, use: Context): undefined {
  const fn = definitionOf(callee)
  if (!isFunction(fn)) return
  const suspects = args.map(
    (arg) =>
      needsFilling(shapeOf(arg)) ||
      [...(arg.type === "ObjectExpression" ? (fieldsOf(arg)?.fields.values() ?? []) : [])].some(needsFilling)
  )
  for (const [index, parameter] of fn.params.entries()) {
    const becomesField = (read: Node): boolean => isField(outermost(read)) || isFields(read)
    if (suspects[index] && usesOf(parameter).some(becomesField)) use.review(byHand, args[index])
  }
}

export default defineTransform({
  id: "missing-keys",
  kind: "restructure",
  summary: "Keeps a key optional on the wire when its required field accepts undefined",
  syntax: [
    onSyntax(["Identifier", "MemberExpression", "CallExpression", "ConditionalExpression", "TSAsExpression"], {
      api: API,
      becomes: "`SchemaCompat.missingAsUndefined(field)`",
      differs: "A schema that reaches a field through a function's parameter gets a `review` finding at the call.",
      example: "Schema.Struct({ topic: Schema.String, body: Schema.Unknown })",
      within: ["ObjectProperty", "CallExpression"],
      when: (node) => isField(node) || recordKeyFor(node) !== undefined,
      rewrite: fill
    }),
    onSyntax(["Identifier", "MemberExpression"], {
      api: API,
      becomes: "A `review` finding, for fields that are written in another file",
      within: ["SpreadElement", "CallExpression"],
      when: isFields,
      rewrite: reviewBorrowed
    }),
    onSyntax(["CallExpression"], {
      api: API,
      becomes: "A `review` finding, for a schema that a function of yours makes a field of",
      when: (node) =>
        node.arguments.length > 0 && !isUnrelated(node.callee) && targetOf(node.callee)?.kind === "binding",
      rewrite: ({ callee, arguments: args }, use) => reviewArguments(callee, args, use)
    })
  ]
})
