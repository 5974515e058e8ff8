import type * as Newtype from "effect/Newtype"
import * as Schema from "effect/Schema"
import * as SchemaCompat from "./schema-compat.js"

export type Sku = Newtype.Newtype<"Sku", string>
export const Sku = SchemaCompat.nominalNewtype<Sku>()

export type Int = Newtype.Newtype<"Int", number>
export const Int = SchemaCompat.makeNewtype<Int>((n) => Number.isInteger(n) || `${n} is not whole`)

export type Percent = Newtype.Newtype<"Percent", number>
export const Percent = SchemaCompat.checkNewtype<Percent>(Schema.isBetween({ minimum: 0, maximum: 100 }))

export const IntSchema = Schema.Number.pipe(SchemaCompat.fromNewtype("Int", Int))
