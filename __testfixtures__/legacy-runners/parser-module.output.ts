// 0.60.7
import { decodeUnknownEither, decodeUnknownOption, decodeUnknownSync, is, NumberFromString } from "effect/Schema"

export const one = decodeUnknownSync(NumberFromString)("1")
export const none = decodeUnknownOption(NumberFromString)("x")
export const side = decodeUnknownEither(NumberFromString)("1", { errors: "all" })._tag
export const isNumber = is(NumberFromString)(1)
