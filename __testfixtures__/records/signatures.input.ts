import { Schema } from "effect"

const value = Schema.Int
const entry = { key: Schema.String, value }

export const Counts = Schema.Record({ value, key: Schema.NonEmptyString })
export const Named = Schema.Record(entry)
export const Totals = Schema.Struct({ all: Schema.Int }, entry)
