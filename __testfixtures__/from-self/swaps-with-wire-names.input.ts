import { Schema } from "effect"

export const Visit = Schema.Struct({ stored: Schema.Date, loaded: Schema.DateFromSelf })
export const Outcome = Schema.EitherFromSelf({ left: Schema.String, right: Schema.BigIntFromSelf })
export const loaded: typeof Schema.DateFromSelf = Visit.fields.loaded
export const stored: Schema.Date = Visit.fields.stored
