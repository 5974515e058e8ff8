import { Schema } from "effect"

const Stamp = Schema.Struct({ at: Schema.DateFromString })

export const observe = () => [{ at: new Date(0) }, { at: "1970" }].map((input) => Schema.decodeUnknownOption(Schema.toType(Stamp))(input))
