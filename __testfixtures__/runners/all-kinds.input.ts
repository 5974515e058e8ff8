import { Effect, ParseResult, Schema } from "effect"

const Port = Schema.Int
const run = Schema.decodeUnknown

export const observe = () =>
  Effect.runPromise(
    Effect.all([
      run(Port)(80),
      Schema.encode(Port)(443),
      Effect.isFailure(ParseResult.decode(Port)(0.5)),
      Effect.succeed(ParseResult.decodeUnknownSync(Port)(22))
    ])
  )
