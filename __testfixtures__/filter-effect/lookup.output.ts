import { Effect, Schema, SchemaGetter } from "effect"

export const Handle = Schema.String.pipe(Schema.decode({
  decode: SchemaGetter.checkEffect((name) => Effect.promise(async () => name !== "a" || "taken")),
  encode: SchemaGetter.passthrough()
}))
