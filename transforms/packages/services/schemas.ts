// Schemas on a channel whose envelope has changed as well, so that only v4 reads what v4 writes.
import {
  call,
  calleeApiOf,
  constantOf,
  type Context,
  keyOf,
  type Node,
  objectOf,
  type Part,
  textOf,
  unwrap
} from "../../../src/kit/index.js"
import { changeAt } from "../json/changes.js"
import { pastJsonCodec } from "../json/codec.js"
import { changesIn } from "../json/encoded-parts.js"

const failsToEncode = changeAt("Schema.Unknown", () => false)

/** The JSON codec would expose a secret, or fail on a value. Its other changes undo themselves on the way back. */
export const isHarmed = (schema: Node): boolean =>
  [...changesIn(schema)].some((change) => change.mayExposeSecret || change === failsToEncode)

/** An object of fields, where v3 also took a schema. */
const isFields = (node: Node): boolean =>
  objectOf(node) !== undefined || keyOf(unwrap(node)) === "fields" || textOf(constantOf(node)).endsWith(".Fields")

export const asSchema = (node: Node): Part => (isFields(node) ? call("Schema.Struct", node) : node)

/** `undefined` if the schema, or the fields, can stay as they are. */
export function unharmed(use: Context, schema: Node): Part | undefined {
  if (!isHarmed(schema) || calleeApiOf(constantOf(schema))?.endsWith("RpcSchema.Stream")) return undefined
  return pastJsonCodec(use, schema, "both", asSchema(schema))
}
