import {
  call,
  code,
  constantValueOf,
  type Context,
  literalOf,
  moduleOf,
  type Node,
  object,
  type OperatorUse,
  type Part,
  piped,
  propertyName,
  quoted,
  type Step,
  textOf,
  verbatim
} from "../../../src/kit/index.js"
import { helperIfFaithful } from "../../effect/helpers/faithful.js"
import { anyWithin, type Shape } from "../../effect/shapes/shape.js"
import { subjectOf } from "../../effect/shapes/shapes.js"
import { inFile } from "./surroundings.js"

type Fields = Iterable<readonly [string, Pick<Shape, "wireKey">]>

/** A key is repeated as it was written, unless it is a constant that `place` may not be able to name. */
function spelled(wireKey: Node | string, place: Node | undefined): Part {
  if (typeof wireKey === "string") return quoted(wireKey)
  const value = place && moduleOf(wireKey) === moduleOf(place) ? literalOf(wireKey) : constantValueOf(wireKey)
  return value === undefined ? verbatim(textOf(wireKey)) : quoted(String(value))
}

/** `{ field: "wire_key" }` as a value at `place`, or without one as a type, if any field has a key of its own on the wire. */
export function wireKeysOf(fields: Fields, place?: Node): Part | undefined {
  const entries = [...fields].flatMap(([key, { wireKey }]) =>
    wireKey === undefined ? [] : [code`${propertyName(key)}: ${spelled(wireKey, place)}`]
  )
  return entries.length === 0 ? undefined : object(entries)
}

const readsIssues = inFile(/ArrayFormatter|[sS]tandardSchemaV1|listIssues|missingMessage|messageMissingKey/)

/** v4 checks the wire form under the wire keys, and then converts under the others. That shows once a field converts. */
export function keysEncoder(struct: Shape, use: Context): string {
  if (!anyWithin(struct, ({ form }) => form === "transformation")) return "Schema.encodeKeys"
  const helper = readsIssues(moduleOf(use.node)) && helperIfFaithful(use, "encodeKeys")
  if (!helper) use.note("renamed-keys")
  return helper || "Schema.encodeKeys"
}

export function encodingKeys(fields: Fields, use: OperatorUse): Array<Step> {
  const keys = wireKeysOf(fields, use.node)
  return keys ? [piped(call(keysEncoder(subjectOf(use), use), keys))] : []
}
