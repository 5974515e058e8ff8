import { Schema } from "effect"

export const Ledger = Schema.Struct({
  total: Schema.PositiveBigInt,
  closedAt: Schema.Option(Schema.Date),
  rates: Schema.Map({
    key: Schema.String, // a currency
    value: Schema.NumberFromString
  }),
  memo: Schema.OptionFromNullOr(Schema.UndefinedOr(Schema.String))
})
export const amount: typeof Schema.NumberFromString.Type = 1
export const Receipt = Schema.Either({ left: Schema.String, right: Schema.Undefined })
