import { Brand, Option, Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const Odd = Brand.make<number & Brand.Brand<"Odd">>((n) => n % 2 === 1 || "even")
const Low = Brand.make<number & Brand.Brand<"Low">>((n) => n < 5 || "high")
const Both = Brand.all(Odd, Low)

export const Roll = SchemaCompat.NumberFromString.pipe(SchemaCompat.fromBrands(Both))

const roll: number & Brand.Brand<"Odd"> & Brand.Brand<"Low"> = Roll.make(3)

export const observe = () => [roll, ["2", "3", "7"].map((text) => Option.isSome(Schema.decodeOption(Roll)(text)))]
