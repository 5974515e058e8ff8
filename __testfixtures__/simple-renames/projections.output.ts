import { Schema } from "effect"

const Event = Schema.Struct({ at: Schema.DateFromString, seats: Schema.Finite })

export const Model = Event.pipe(Schema.toType)
export const Wire = Schema.toEncoded(Event)
export const Stored = Schema.fromJsonString(Event, { space: 2 })
export const AnyJson = Schema.fromJsonString(Schema.Unknown, { space: 2 })
export const Code = Schema.Trim.pipe(Schema.decodeTo(Schema.Literal("x")))
