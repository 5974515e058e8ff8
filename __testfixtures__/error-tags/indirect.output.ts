import { Effect, Match, Schema } from "effect"

const parse = Schema.decodeUnknownEffect(Schema.Int)
const handlers = { SchemaError: () => Effect.succeed(-1) }
const lookUp = (input: unknown) =>
  Effect.gen(function* () {
    return yield* Effect.fromOption(Schema.decodeUnknownOption(Schema.Int)(input))
  })
const isParsing = ({ _tag }: Schema.SchemaError) => _tag === "SchemaError"

export const observeCaught = () =>
  Effect.runSync(
    Effect.all([
      parse("a").pipe(Effect.catchTags(handlers)),
      parse("b").pipe(Effect.flip, Effect.map(isParsing)),
      parse("c").pipe(Effect.flip, Effect.map((e) => Match.value(e).pipe(Match.when({ _tag: "SchemaError" }, () => 1), Match.orElse(() => 2)))),
      lookUp("d").pipe(Effect.catchTags({ NoSuchElementError: () => Effect.succeed(0) }))
    ])
  )

const BAD_INPUT = "SchemaError"
const statuses: Record<string, number> = { SchemaError: 400 }

export const observeLookedUp = () => {
  const error = Effect.runSync(Effect.flip(parse("e")))
  return [statuses[error._tag], ["SchemaError"].includes(error._tag), Effect.runSync(Effect.catchTag(parse("f"), BAD_INPUT, () => Effect.succeed(0)))]
}
