import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

export const Ledger = Schema.Struct({
  total: SchemaCompat.BigIntFromString.check(Schema.isGreaterThanBigInt(0n)),
  closedAt: SchemaCompat.OptionFromTagged(Schema.DateFromString),
  rates: SchemaCompat.MapFromEntries(
    Schema.String, // a currency
    SchemaCompat.NumberFromString
  ),
  memo: SchemaCompat.missingAsUndefined(Schema.OptionFromNullishOr(Schema.UndefinedOr(Schema.String), { onNoneEncoding: null }))
})
export const amount: typeof SchemaCompat.NumberFromString.Type = 1
export const Receipt = SchemaCompat.ResultFromEither(Schema.Undefined, Schema.String)
