import { Effect, Schema, SchemaGetter } from "effect"

const Digest = Schema.String.pipe(Schema.decodeTo(Schema.Number, {
  decode: SchemaGetter.transformEffect((text) => Effect.succeed(text.length)),
  encode: SchemaGetter.forbidden(() => "one way only")
}))

export const Upload = Schema.Struct({ digest: Schema.optionalKey(Digest) })
