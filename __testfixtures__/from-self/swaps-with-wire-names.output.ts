import { Schema } from "effect"

export const Visit = Schema.Struct({ stored: Schema.DateFromString, loaded: Schema.Date })
export const Outcome = Schema.Result(Schema.BigInt, Schema.String)
export const loaded: typeof Schema.Date = Visit.fields.loaded
export const stored: Schema.DateFromString = Visit.fields.stored
