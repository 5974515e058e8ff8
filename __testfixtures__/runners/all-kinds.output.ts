import { Effect, Schema, SchemaParser } from "effect"

const Port = Schema.Int
const run = Schema.decodeUnknownEffect

export const observe = () =>
  Effect.runPromise(
    Effect.all([
      run(Port)(80),
      Schema.encodeEffect(Port)(443),
      Effect.isFailure(SchemaParser.decodeEffect(Port)(0.5)),
      Effect.succeed(Schema.decodeUnknownSync(Port)(22))
    ])
  )
