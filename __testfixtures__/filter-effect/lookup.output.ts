import { Effect, Schema, SchemaGetter } from "effect"
import * as SchemaCompat from "../schema-compat"

export const Handle = Schema.String.pipe(Schema.decode({
  decode: SchemaGetter.checkEffect((name) => Effect.promise(async () => name !== "a" || "taken")),
  encode: SchemaGetter.passthrough()
}))
export const Level = Schema.Int.pipe(Schema.decode({
  decode: SchemaCompat.checkEffect((n) => Effect.succeed([n > 0 || "low", n < 9 || { path: [], message: "high" }])),
  encode: SchemaGetter.passthrough()
}))
