// 0.60.7
import * as Parser from "@effect/schema/Parser"
import { NumberFromString, parseOption, parseSync as read } from "@effect/schema/Schema"

export const one = read(NumberFromString)("1")
export const none = parseOption(NumberFromString)("x")
export const side = Parser.parseEither(NumberFromString)("1", { errors: "all" })._tag
export const isNumber = Parser.is(NumberFromString)(1)
