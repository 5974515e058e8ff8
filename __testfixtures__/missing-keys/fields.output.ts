import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const extra = Schema.Unknown
const shared = { note: SchemaCompat.missingAsUndefined(Schema.UndefinedOr(Schema.String)) }

export const Message = Schema.Struct({ ...shared, extra: SchemaCompat.missingAsUndefined(extra), size: Schema.optional(Schema.Unknown) })
export class Failure extends Schema.Class<Failure>("Failure")({ reason: SchemaCompat.missingAsUndefined(Schema.NullishOr(Schema.String)) }) {}
export const Pair = Schema.Record(Schema.Literals(["a", "b"]), SchemaCompat.UnknownOrMissing)
export const Bag = Schema.Record(Schema.String, Schema.Unknown)

const Struct = Schema.Struct
export const Aliased = Struct({ later: SchemaCompat.missingAsUndefined(Schema.suspend(() => extra)) })
