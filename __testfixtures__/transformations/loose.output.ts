import { Effect, Schema, SchemaGetter, SchemaIssue } from "effect"
import * as SchemaCompat from "../schema-compat"

const Wire = Schema.Struct({ user_id: Schema.Number, tags: Schema.Array(Schema.String), note: Schema.optional(Schema.String) })
const User = Schema.Struct({ kind: Schema.Literal("user"), id: Schema.Number, tags: Schema.Array(Schema.String) })

export const Fits = Wire.pipe(Schema.decodeTo(User, {
  decode: SchemaCompat.looseTransform((wire) => ({ kind: "user", id: wire.user_id, tags: wire.tags })),
  encode: SchemaGetter.transform((user) => ({ user_id: user.id, tags: [...user.tags] }))
}))

export const Wider = Schema.String.pipe(Schema.decodeTo(Schema.Literals(["a", "b"]), {
  decode: SchemaCompat.looseTransform((text) => text.toLowerCase()),
  encode: SchemaGetter.passthrough({ strict: false })
}))

export const Partly = Schema.Number.pipe(Schema.decodeTo(User, {
  decode: SchemaCompat.looseTransform((id) => ({ id })),
  encode: SchemaCompat.looseTransform((user) => user.id || undefined)
}))

export const Effectful = Schema.String.pipe(Schema.decodeTo(Schema.Number, {
  decode: SchemaGetter.transformEffect((text) => (text ? Effect.succeed(text.length) : Effect.fail(new SchemaIssue.InvalidValue(undefined, text)))),
  encode: SchemaCompat.looseTransformEffect((n) => Effect.succeed([n]))
}))
