import type { Shape } from "../../../src/facts/shape.js"
import { literalOf, type Node } from "../../../src/parse/nodes.js"
import { moduleOf, textOf } from "../../../src/resolve/module.js"
import { constantValueOf } from "../../../src/resolve/origin.js"
import { call, code, object, type Part, propertyName, quoted, verbatim } from "../../../src/rules/code.js"
import { piped, type Step } from "../../../src/rules/transform.js"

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
