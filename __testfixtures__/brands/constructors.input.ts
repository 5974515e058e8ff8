import { Brand, Either, Schema } from "effect"

const TypeId: unique symbol = Symbol.for("shop/Sku")

type Even = number & Brand.Brand<"Even">
const Even = Brand.refined<Even>(
  (n) => n % 2 === 0,
  (odd) => Brand.error(`${odd} is odd`)
)

export const Pairs = Schema.Int.pipe(Schema.fromBrand(Even))
export const Sku = Schema.String.pipe(Schema.brand(TypeId))
export const sku: Brand.Branded<string, typeof TypeId> = Sku.make("a")
const idOf = <const Name extends string>(name: Name) => Schema.Int.pipe(Schema.brand(name))
export const CartId = idOf("CartId")
export const cartId: number & Brand.Brand<"CartId"> = CartId.make(1)
export const observe = () => [Even(2), Either.isLeft(Even.either(3))]
