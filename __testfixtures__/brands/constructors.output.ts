import { Brand, Result, Schema } from "effect"

const TypeId: unique symbol = Symbol.for("shop/Sku")

type Even = number & Brand.Brand<"Even">
const Even = Brand.make<Even>((n) => n % 2 === 0 || `${n} is odd`)

export const Pairs = Schema.Int.pipe(Schema.fromBrand("Even", Even))
export const Sku = Schema.String.pipe(Schema.brand("shop/Sku"))
export const sku: Brand.Branded<string, "shop/Sku"> = Sku.make("a")
export const observe = () => [Even(2), Result.isFailure(Even.result(3))]
