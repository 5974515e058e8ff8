import { Brand, Result, Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const TypeId: unique symbol = Symbol.for("shop/Sku")

type Even = number & Brand.Brand<"Even">
const Even = Brand.make<Even>((n) => n % 2 === 0 || `${n} is odd`)

export const Pairs = Schema.Int.pipe(Schema.fromBrand("Even", Even))
export const Sku = Schema.String.pipe(Schema.brand("shop/Sku"))
export const sku: Brand.Branded<string, "shop/Sku"> = Sku.make("a")
const idOf = <const Name extends string>(name: Name) => Schema.Int.pipe(SchemaCompat.brand(name))
export const CartId = idOf("CartId")
export const cartId: number & Brand.Brand<"CartId"> = CartId.make(1)
export const observe = () => [Even(2), Result.isFailure(Even.result(3))]
