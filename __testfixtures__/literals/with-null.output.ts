import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const sizes = ["s", null, "l"] as const
const flags = [["1", true], ["0", false]] as const

export const Size = SchemaCompat.NullableLiterals(sizes)
export const Vote = SchemaCompat.transformLiterals([1, "for"], [0, null])
export const Blank = SchemaCompat.transformLiterals([null, "blank"])
export const Flag = SchemaCompat.transformLiterals(...flags)
export const observeValues = () => [SchemaCompat.literalsOf(Schema.NullOr(Schema.Literals(["x", "y"]))), Size.literals]
