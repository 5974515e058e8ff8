import { Schema } from "effect"

const extra = Schema.Unknown
const shared = { note: Schema.UndefinedOr(Schema.String) }

export const Message = Schema.Struct({ ...shared, extra, size: Schema.optional(Schema.Unknown) })
export class Failure extends Schema.Class<Failure>("Failure")({ reason: Schema.NullishOr(Schema.String) }) {}
export const Pair = Schema.Record({ key: Schema.Literal("a", "b"), value: Schema.Unknown })
export const Bag = Schema.Record({ key: Schema.String, value: Schema.Unknown })

const Struct = Schema.Struct
export const Aliased = Struct({ later: Schema.suspend(() => extra) })
