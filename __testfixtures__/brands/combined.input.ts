import { Brand, Option, Schema } from "effect"

const Odd = Brand.refined<number & Brand.Brand<"Odd">>((n) => n % 2 === 1, () => Brand.error("even"))
const Low = Brand.refined<number & Brand.Brand<"Low">>((n) => n < 5, () => Brand.error("high"))
const Both = Brand.all(Odd, Low)

export const Roll = Schema.NumberFromString.pipe(Schema.fromBrand(Both))

const roll: number & Brand.Brand<"Odd"> & Brand.Brand<"Low"> = Roll.make(3)

export const observe = () => [roll, ["2", "3", "7"].map((text) => Option.isSome(Schema.decodeOption(Roll)(text)))]
