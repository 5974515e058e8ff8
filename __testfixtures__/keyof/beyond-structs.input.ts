import { Schema } from "effect"

const secret = Symbol.for("vault/secret")
const Locker = Schema.Struct({ door: Schema.String, [secret]: Schema.Int })
const Common = Schema.Union(Schema.Struct({ a: Schema.Int, b: Schema.Int }), Schema.Struct({ a: Schema.String }))

export const Shared = Schema.keyof(Common)
export const AnyText = Schema.keyof(Schema.Record({ key: Schema.String, value: Schema.Int }))
export const Decoded = Schema.keyof(Schema.Struct({ at: Schema.propertySignature(Schema.Date).pipe(Schema.fromKey("ts")) }))
export const observeKeys = () => ["door", secret, "b", "a"].map((key) => [Schema.is(Locker.pipe(Schema.keyof))(key), Schema.is(Shared)(key)])
