import * as Brand from "effect/Brand"
import * as Schema from "effect/Schema"

export type Sku = string & Brand.Brand<"Sku">
export const Sku = Brand.nominal<Sku>()

export type Int = Brand.Branded<number, "Int">
export const Int = Brand.make<Int>((n) => Number.isInteger(n) || `${n} is not whole`)

export type Percent = number & Brand.Brand<"Percent">
export const Percent = Brand.check<Percent>(Schema.isBetween({ minimum: 0, maximum: 100 }))

export const IntSchema = Schema.Number.pipe(Schema.fromBrand("Int", Int))
