// The part of the `optional-fields` transform that writes v4's own defaults.
import {
  annotationOf,
  asValue,
  call,
  closest,
  code,
  isFunction,
  isTypeScript,
  keyOf,
  type Link,
  literalOf,
  moduleOf,
  type Node,
  objectOf,
  type OperatorUse,
  outermost,
  parentOf,
  type Part,
  piped,
  soleResultOf,
  type Step,
  targetOf,
  textOf,
  unwrap,
  wrapped
} from "../../../src/kit/index.js"
import type { Shape } from "../../effect/shapes/shape.js"
import { subjectOf } from "../../effect/shapes/shapes.js"

/** v4 takes a default as an Effect. Anything but a primitive is made afresh each time, as in v3. */
function asEffect(thunk: Node, field: Shape): Part {
  const value = soleResultOf(thunk)
  if (!value || literalOf(value) === undefined) return code`Effect.sync(${asValue(thunk)})`
  const isWide = /^(string|number|boolean)$/.test((field.to ?? field).form)
  const needsConst =
    !isWide && isTypeScript(moduleOf(value).file) && value === unwrap(value) && literalOf(value) !== null
  return code`Effect.succeed(${value}${needsConst ? " as const" : ""})`
}

const LONGEST_REPEATED = 20

/** Short enough to write twice, and sure to keep its type outside the option bag. */
export function isSimple(thunk: Node): boolean {
  const value = soleResultOf(thunk)
  return value
    ? (literalOf(value) !== undefined && textOf(unwrap(value)).length <= LONGEST_REPEATED) ||
        /^(\[\]|\{\})$/.test(textOf(unwrap(value)))
    : unwrap(thunk).type === "Identifier"
}

export const decodingDefault = (thunk: Node, field: Shape, isExact: boolean): Step =>
  piped(call(isExact ? "Schema.withDecodingDefaultTypeKey" : "Schema.withDecodingDefaultType", asEffect(thunk, field)))
export const constructorDefault = (thunk: Node, field: Shape): Step =>
  piped(call("Schema.withConstructorDefault", asEffect(thunk, field)))

/** v4's own defaults need a schema whose type is known, and give a type that has no short name. */
export function needsNamedType(use: OperatorUse): boolean {
  const holder = parentOf(outermost(use.node))
  const place =
    holder?.type === "VariableDeclarator"
      ? holder.id
      : holder?.type === "ReturnStatement"
        ? closest(holder, isFunction)
        : holder
  const target = use.start && targetOf(use.start)
  const isParameter = target?.kind === "binding" && isFunction(parentOf(target.id))
  return isParameter || (place !== undefined && annotationOf(place) !== undefined)
}

const isExactLink = ({ api, args }: Link): boolean =>
  api === "Schema.optionalWith" && objectOf(args[0])?.properties.map(keyOf).join() === "exact"

/** v4's decoding default makes the key optional itself, so the `optional` before it goes. */
export function withDefaultAfterOptional(
  use: OperatorUse,
  decoding: Node | undefined,
  constructing?: Node
): Array<Step> | undefined {
  const passesThrough = ({ api }: Link): boolean =>
    /^(Schema\.(fromKey|annotations)|schema\.annotations)$/.test(api ?? "")
  const source = use.earlier.find((link) => !passesThrough(link))
  const isInSight = source !== undefined && (source.api === "Schema.optional" || isExactLink(source))
  const subject = subjectOf(use)
  const isStored = !source && !subject.isOpaque && (subject.key === "optional" || subject.key === "exact")
  if (!decoding || !(isInSight || isStored)) {
    return use.manual({
      message: "v4 takes the default as an Effect, on the schema without its `optional`, which is not in sight here.",
      fix: "Write `S.pipe(Schema.withDecodingDefaultType(Effect.sync(fallback)))` on the plain schema."
    })
  }
  if (source) use.absorb(source)
  const isExact = source ? isExactLink(source) : subject.key === "exact"
  return [
    ...(isStored ? [wrapped((field) => code`${field}.schema${isExact ? "" : ".members[0]"}`)] : []),
    decodingDefault(decoding, subject, isExact),
    ...(constructing ? [constructorDefault(constructing, subjectOf(use))] : [])
  ]
}
