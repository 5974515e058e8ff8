import { Effect, Schema } from "effect"

export const Draft = Schema.Struct({
  title: Schema.String.pipe(
    Schema.withDecodingDefaultType(Effect.succeed("untitled")),
    Schema.withConstructorDefault(Effect.succeed(""))
  )
})

export const made = Draft.make({})
