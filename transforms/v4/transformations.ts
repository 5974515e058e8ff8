import {
  bindingOf,
  call,
  calleeApiOf,
  code,
  constantApiOf,
  constantOf,
  defineTransform,
  isCall,
  isFunction,
  isLaidOutInLines,
  isTypeScript,
  keyOf,
  literalOf,
  member,
  moduleOf,
  type Node,
  object,
  objectLiteral,
  type OperatorUse,
  type Part,
  piped,
  type Property,
  propertyOf,
  receiver,
  soleResultOf,
  standingFor,
  type Step,
  textOf,
  type Type,
  typeOf,
  unwrap,
  valueOf
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { optionIn } from "../effect/shapes/api-shapes.js"
import type { Shape } from "../effect/shapes/shape.js"
import { shapeOrUnknown, subjectOf } from "../effect/shapes/shapes.js"
import { resultNatureOf } from "../effect/values/nature.js"
import { isTemplate, lineageBefore, lineageOf } from "./checking/lineage.js"
import { asTarget } from "./checking/not-a-number.js"
import { parametersNeededBy, trimmedCallback, withOriginalFirst } from "./outcomes/callbacks.js"
import { resultFits } from "./outcomes/fitting.js"
import { forbiddingGetter, isIdentity } from "./outcomes/getters.js"

const isScalar = ({ form, isOpaque, key }: Shape): boolean =>
  /^(string|number|boolean|literal)$/.test(form) && !isOpaque && key === undefined

const keepsDecodedValue = (schema: Shape): boolean =>
  schema.form === "union"
    ? schema.members().every(keepsDecodedValue)
    : schema.form === "class" ||
      (schema.to ?? schema).form === "other" ||
      isScalar({ ...(schema.to ?? schema), isOpaque: false })

/** Whether a side hands on the very value that it got, so that a callback's input is also the original input. */
function isPassedAsItIs(side: Node | undefined): boolean {
  const schema = side && constantOf(side)
  if (!isCall(schema) || !/^Schema\.(typeSchema|toType)$/.test(calleeApiOf(schema) ?? ""))
    return (
      isScalar(shapeOrUnknown(side)) ||
      (shapeOrUnknown(side).form === "other" && lineageOf(side)[0]?.isCalled === false)
    )
  return keepsDecodedValue(shapeOrUnknown(schema.arguments[0]))
}

type Direction = "decode" | "encode"

/** What the callback of a direction must give. */
const wantedType = ({ args: [to], subjectNode }: OperatorUse, direction: Direction): Type | undefined => {
  const schema = direction === "decode" ? to : subjectNode
  return schema && typeOf(schema)?.property(direction === "decode" ? "Encoded" : "Type")
}

/** `passthrough()` compiles only between equal types. */
function hasEqualSides(use: OperatorUse): boolean {
  const [from, to] = [subjectOf(use), shapeOrUnknown(use.args[0])]
  if (isTemplate(lineageBefore(use)) || isTemplate(lineageOf(use.args[0]))) return false
  return isScalar(from) && from.form !== "literal" && from.form === to.form && isScalar(to)
}

function transformation(use: OperatorUse, canFail: boolean): Array<Step> | undefined {
  const [to, options] = use.args
  if (!to || !options) return undefined
  const plain = canFail ? "SchemaGetter.transformEffect" : "SchemaGetter.transform"
  const count = canFail ? 2 : 1
  const bag = objectLiteral(options)
  const target = asTarget(to, use)

  const reordered = (direction: Direction, value: Node): Part | undefined =>
    bag && isPassedAsItIs(direction === "encode" ? to : use.subjectNode)
      ? withOriginalFirst(value, canFail ? 3 : 1)
      : undefined
  const needsMore = (direction: Direction): boolean => {
    const value = optionIn(options, direction)
    return value !== undefined && parametersNeededBy(value) > count && !reordered(direction, value)
  }
  if (use.options.prefer === "faithful" && (needsMore("decode") || needsMore("encode")))
    return [piped(call(canFail ? "SchemaCompat.transformOrFail" : "SchemaCompat.transform", target, options))]

  const isLoose = literalOf(optionIn(options, "strict")) === false && isTypeScript(moduleOf(to).file)
  const plainlyFits = (direction: Direction, value: Node | undefined): boolean => {
    const wanted = constantApiOf((direction === "decode" ? to : use.subjectNode) ?? options) ?? ""
    const result = value && !canFail ? soleResultOf(value) : undefined
    // `String(x)` for `Schema.String`, which needs no types.
    const made = isCall(result) && !bindingOf(result.callee) ? `Schema.${textOf(result.callee)}` : undefined
    return /^Schema\.(Any|Unknown)$/.test(wanted) || (made === wanted && /\.(String|Number|Boolean)$/.test(wanted))
  }
  const getterFor = (direction: Direction, value: Node | undefined): string =>
    isLoose && !plainlyFits(direction, value) && !(value && resultFits(value, wantedType(use, direction), canFail))
      ? (helperOr(use, canFail ? "looseTransformEffect" : "looseTransform") ?? plain)
      : plain

  if (!bag) {
    if (!/^(Identifier|MemberExpression)$/.test(unwrap(options).type)) return undefined
    const entries = (["decode", "encode"] as const).map(
      (key) => code`${key}: ${getterFor(key, undefined)}(${member(receiver(options), key)})`
    )
    return [piped(call("Schema.decodeTo", target, object(entries)))]
  }
  const callbackOf = (direction: Direction, value: Node): Part =>
    canFail && !isFunction(unwrap(value)) && resultNatureOf(value) === "either"
      ? code`(input) => Effect.fromResult(${receiver(value)}(input))`
      : (reordered(direction, value) ?? trimmedCallback(value, count, use))
  const getterOf = (direction: Direction, value: Node): Part => {
    if (isIdentity(value, canFail) && hasEqualSides(use)) return "SchemaGetter.passthrough()"
    if (isIdentity(value, canFail) && isLoose) return "SchemaGetter.passthrough({ strict: false })"
    const forbidding = direction === "encode" ? forbiddingGetter(value) : undefined
    return forbidding ?? code`${getterFor(direction, value)}(${callbackOf(direction, value)})`
  }
  const directions = bag.properties.filter((entry) => entry !== propertyOf(bag, "strict"))
  if (directions.map(keyOf).sort().join() !== "decode,encode") return undefined
  const entries = (directions as Array<Property>).map((entry) => {
    const direction = keyOf(entry) as Direction
    return standingFor(entry, code`${direction}: ${getterOf(direction, valueOf(entry))}`)
  })
  return [piped(call("Schema.decodeTo", target, object(entries, isLaidOutInLines(bag.properties[0]))))]
}

export default defineTransform({
  id: "transformations",
  kind: "restructure",
  summary: "transform and transformOrFail become decodeTo with a getter each way",
  pullsIn: ["parse-result"],
  operators: {
    "Schema.transform": {
      becomes:
        "`.pipe(Schema.decodeTo(to, { decode, encode }))` with `SchemaGetter.transform` or `passthrough`. Under `strict: false`, `SchemaCompat.looseTransform` unless the types show that the result fits. `SchemaCompat.transform` if a callback reads the original input",
      example: "Schema.transform(Schema.String, Schema.Number, { decode: (s) => s.length, encode: (n) => String(n) })",
      calling: { dataFirst: 3 },
      rewrite: (use) => transformation(use, false)
    },
    "Schema.transformOrFail": {
      becomes:
        "`.pipe(Schema.decodeTo(to, { decode, encode }))` with `SchemaGetter.transformEffect` or `forbidden`; the `ast` parameter goes. `SchemaCompat.transformOrFail` if a callback needs it, or reads the original input",
      example:
        'Schema.transformOrFail(Schema.String, Schema.String, { decode: (s, _, ast) => s ? ParseResult.succeed(s) : ParseResult.fail(new ParseResult.Type(ast, s, "empty")), encode: ParseResult.succeed })',
      calling: { dataFirst: 3 },
      rewrite: (use) => transformation(use, true)
    }
  }
})
