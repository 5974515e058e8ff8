import { Schema } from "effect"

const Event = Schema.Struct({ at: Schema.Date, seats: Schema.JsonNumber })

export const Model = Event.pipe(Schema.typeSchema)
export const Wire = Schema.encodedBoundSchema(Event)
export const Stored = Schema.parseJson(Event, { space: 2 })
export const AnyJson = Schema.parseJson({ space: 2 })
export const Code = Schema.Trim.pipe(Schema.compose(Schema.Literal("x"), { strict: false }))
