import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const secret = Symbol.for("vault/secret")
const Locker = Schema.Struct({ door: Schema.String, [secret]: Schema.Int })
const Common = Schema.Union([Schema.Struct({ a: Schema.Int, b: Schema.Int }), Schema.Struct({ a: Schema.String })])

export const Shared = SchemaCompat.keyof(Common)
export const AnyText = SchemaCompat.keyof(Schema.Record(Schema.String, Schema.Int))
export const Decoded = SchemaCompat.keyof(Schema.Struct({ at: Schema.DateFromString }).pipe(Schema.encodeKeys({ at: "ts" })))
export const observeKeys = () => ["door", secret, "b", "a"].map((key) => [Schema.is(SchemaCompat.keyof(Locker))(key), Schema.is(Shared)(key)])
