import { Schema } from "effect"

const sizes = ["s", null, "l"] as const
const flags = [["1", true], ["0", false]] as const

export const Size = Schema.Literal(...sizes)
export const Vote = Schema.transformLiterals([1, "for"], [0, null])
export const Blank = Schema.transformLiteral(null, "blank")
export const Flag = Schema.transformLiterals(...flags)
export const observeValues = () => [Schema.Literal("x", "y", null).literals, Size.literals]
