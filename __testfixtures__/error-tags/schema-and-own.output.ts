import { Data, Effect, Match, Schema } from "effect"

class CsvError extends Data.TaggedError("ParseError")<{ readonly row: number }> {}

const readRow = (): Effect.Effect<string, CsvError> => Effect.fail(new CsvError({ row: 1 }))
const readCount = Schema.decodeUnknownEffect(Schema.Int)
const describe = (error: Schema.SchemaError) => (error._tag === "SchemaError" ? "invalid" : "other")

export const observeOwn = () => Effect.runSync(readRow().pipe(Effect.catchTag("ParseError", () => Effect.succeed("own"))))
export const observeSchema = () =>
  Effect.runSync(readCount("x").pipe(Effect.catchTags({ SchemaError: (error) => Effect.succeed(describe(error)) })))
export const observeMatch = () =>
  Match.value(Effect.runSync(Effect.flip(readCount("x")))).pipe(Match.tag("SchemaError", () => 1), Match.exhaustive)
