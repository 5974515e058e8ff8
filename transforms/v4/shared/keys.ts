import type { Shape } from "../../../src/facts/shape.js"
import { call, code, object, propertyName, quoted } from "../../../src/rules/code.js"
import { piped, type Step } from "../../../src/rules/transform.js"

/** The step that gives fields their keys on the wire, if any has one of its own. */
export function encodingKeys(
  fields: Iterable<readonly [string, Pick<Shape, "wireKey">]>
): Array<Step & { kind: "pipe" }> {
  const entries = [...fields].flatMap(([key, { wireKey }]) =>
    wireKey === undefined ? [] : [code`${propertyName(key)}: ${quoted(wireKey)}`]
  )
  return entries.length === 0 ? [] : [piped(call("Schema.encodeKeys", object(entries))) as Step & { kind: "pipe" }]
}
