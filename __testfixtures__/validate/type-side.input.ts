import { Schema } from "effect"

const Stamp = Schema.Struct({ at: Schema.Date })

export const observe = () => [{ at: new Date(0) }, { at: "1970" }].map((input) => Stamp.pipe(Schema.validateOption)(input))
