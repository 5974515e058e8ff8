import type { Shape } from "../../../src/facts/shape.js"
import { call, code, object, type Part, propertyName, quoted } from "../../../src/rules/code.js"
import { piped, type Step } from "../../../src/rules/transform.js"

type Fields = Iterable<readonly [string, Pick<Shape, "wireKey">]>

/** `{ field: "wire_key" }`, if any field has a key of its own on the wire. */
export function wireKeysOf(fields: Fields): Part | undefined {
  const entries = [...fields].flatMap(([key, { wireKey }]) =>
    wireKey === undefined ? [] : [code`${propertyName(key)}: ${quoted(wireKey)}`]
  )
  return entries.length === 0 ? undefined : object(entries)
}

export function encodingKeys(fields: Fields): Array<Step> {
  const keys = wireKeysOf(fields)
  return keys ? [piped(call("Schema.encodeKeys", keys))] : []
}
