import {
  call,
  code,
  constantValueOf,
  literalOf,
  moduleOf,
  type Node,
  object,
  type Part,
  piped,
  propertyName,
  quoted,
  type Step,
  textOf,
  verbatim
} from "../../../src/kit/index.js"
import type { Shape } from "../../effect/shapes/shape.js"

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

export function encodingKeys(fields: Fields, place: Node): Array<Step> {
  const keys = wireKeysOf(fields, place)
  return keys ? [piped(call("Schema.encodeKeys", keys))] : []
}
