import {
  call,
  calleeApiOf,
  code,
  constantOf,
  defineTransform,
  isCall,
  isFunction,
  isLaidOutInLines,
  keyOf,
  literalOf,
  member,
  type Node,
  object,
  objectLiteral,
  type OperatorUse,
  type Part,
  piped,
  type Property,
  propertyOf,
  receiver,
  standingFor,
  type Step,
  unwrap,
  valueOf
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import type { Shape } from "../effect/shapes/shape.js"
import { shapeOrUnknown } from "../effect/shapes/shapes.js"
import { resultNatureOf } from "../effect/values/nature.js"
import { trimmedCallback, withOriginalFirst } from "./outcomes/callbacks.js"

const looseGap = (nearest: string) => ({
  nearest,
  differs: "v4 has no `strict: false`, so a callback whose type does not fit no longer compiles."
})

const isScalar = ({ form, isOpaque, key }: Shape): boolean =>
  /^(string|number|boolean|literal)$/.test(form) && !isOpaque && key === undefined

const keepsDecodedValue = (schema: Shape): boolean =>
  schema.form === "union"
    ? schema.members().every(keepsDecodedValue)
    : schema.form === "class" || isScalar({ ...(schema.to ?? schema), isOpaque: false })

/** Whether a side hands on the very value that it got, so that a callback's input is also the original input. */
function isPassedAsItIs(side: Node | undefined): boolean {
  const schema = side && constantOf(side)
  if (!isCall(schema) || !/^Schema\.(typeSchema|toType)$/.test(calleeApiOf(schema) ?? ""))
    return isScalar(shapeOrUnknown(side))
  return keepsDecodedValue(shapeOrUnknown(schema.arguments[0]))
}

function transformation(use: OperatorUse, canFail: boolean): Array<Step> | undefined {
  const [to, options] = use.args
  if (!to || !options) return undefined
  const bag = objectLiteral(options)
  const strict = bag && propertyOf(bag, "strict")
  const plain = canFail ? "SchemaGetter.transformEffect" : "SchemaGetter.transform"
  const getter =
    strict && literalOf(valueOf(strict)) === false
      ? (helperOr(use, canFail ? "looseTransformEffect" : "looseTransform", looseGap(plain)) ?? plain)
      : plain

  if (!bag) {
    if (!/^(Identifier|MemberExpression)$/.test(unwrap(options).type)) return undefined
    const entries = ["decode", "encode"].map((key) => code`${key}: ${getter}(${member(receiver(options), key)})`)
    return [piped(call("Schema.decodeTo", to, object(entries)))]
  }
  const count = canFail ? 2 : 1
  const callbackOf = (value: Node, side: Node | undefined): Part =>
    canFail && !isFunction(unwrap(value)) && resultNatureOf(value) === "either"
      ? code`(input) => Effect.fromResult(${receiver(value)}(input))`
      : (isPassedAsItIs(side) && withOriginalFirst(value, canFail ? 3 : 1)) || trimmedCallback(value, count, use)
  const directions = bag.properties.filter((entry) => entry !== strict)
  if (directions.map(keyOf).sort().join() !== "decode,encode") return undefined
  const entries = (directions as Array<Property>).map((entry) => {
    const side = keyOf(entry) === "encode" ? to : use.subjectNode
    return standingFor(entry, code`${keyOf(entry) ?? ""}: ${getter}(${callbackOf(valueOf(entry), side)})`)
  })
  return [piped(call("Schema.decodeTo", to, object(entries, isLaidOutInLines(bag.properties[0]))))]
}

export default defineTransform({
  id: "transformations",
  kind: "restructure",
  summary: "transform and transformOrFail become decodeTo with a getter each way",
  pullsIn: ["parse-result"],
  operators: {
    "Schema.transform": {
      becomes:
        "`.pipe(Schema.decodeTo(to, { decode, encode }))` with `SchemaGetter.transform`; under `strict: false`, `SchemaCompat.looseTransform`",
      differs:
        "A callback that reads the original input, its second parameter, is left for a person, unless that is the same value as its first.",
      example: "Schema.transform(Schema.String, Schema.Number, { decode: (s) => s.length, encode: (n) => String(n) })",
      calling: { dataFirst: 3 },
      rewrite: (use) => transformation(use, false)
    },
    "Schema.transformOrFail": {
      becomes:
        "`.pipe(Schema.decodeTo(to, { decode, encode }))` with `SchemaGetter.transformEffect`; the `ast` parameter goes",
      example:
        'Schema.transformOrFail(Schema.String, Schema.String, { decode: (s, _, ast) => s ? ParseResult.succeed(s) : ParseResult.fail(new ParseResult.Type(ast, s, "empty")), encode: ParseResult.succeed })',
      calling: { dataFirst: 3 },
      rewrite: (use) => transformation(use, true)
    }
  }
})
