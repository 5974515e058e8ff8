// v4 passes a schema through `Schema.toCodecJson` wherever v3 went straight to `JSON.stringify` or from `JSON.parse`.
import { call, type Context, type Node, type Part } from "../../../src/kit/index.js"
import { helperIfFaithful } from "../../effect/helpers/faithful.js"
import { type Change, number, type Way } from "./changes.js"
import { changesIn } from "./encoded-parts.js"

export const codecNotes = {
  "json-numbers":
    'A number that is NaN or infinite is now written as "NaN" or "Infinity", where v3 wrote `null`. These schemas let one out.'
}

/** The gravest change that the codec makes to a schema, or to an object of fields. `undefined` if there is none. */
export function codecChangeOf(use: Context, schema: Node, way: Way): Change | undefined {
  const all = changesIn(schema)
  const met = [...all].filter((change) => way === "both" || change.way === "both" || change.way === way)
  if (met.length === 0 && all.has(number)) use.note("json-numbers", undefined, schema)
  return met.find(({ mayExposeSecret }) => mayExposeSecret) ?? met[0]
}

/**
 * What to write for a schema that now goes through the codec: `written`, wrapped only if something would change.
 * `written` is the code for it, if that is not the node itself.
 */
export function pastJsonCodec(use: Context, schema: Node, way: Way, written: Part = schema): Part {
  const change = codecChangeOf(use, schema, way)
  if (!change) return written
  if (change.mayExposeSecret && use.options.prefer === "idiomatic")
    return call("Schema.Any.pipe", call("Schema.decodeTo", written))
  const helper = helperIfFaithful(use, "plainJson", change.differs)
  return helper === undefined ? written : call(helper, written)
}
