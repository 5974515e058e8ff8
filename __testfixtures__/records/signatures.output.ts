import { Schema } from "effect"

const value = Schema.Int
const entry = { key: Schema.String, value }

export const Counts = Schema.Record(Schema.NonEmptyString, value)
export const Named = Schema.Record(entry.key, entry.value)
export const Totals = Schema.StructWithRest(Schema.Struct({ all: Schema.Int }), [Schema.Record(entry.key, entry.value)])
