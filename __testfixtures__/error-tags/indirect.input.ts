import { Effect, Match, type ParseResult, Schema } from "effect"

const parse = Schema.decodeUnknown(Schema.Int)
const handlers = { ParseError: () => Effect.succeed(-1) }
const lookUp = (input: unknown) =>
  Effect.gen(function* () {
    return yield* Schema.decodeUnknownOption(Schema.Int)(input)
  })
const isParsing = ({ _tag }: ParseResult.ParseError) => _tag === "ParseError"

export const observeCaught = () =>
  Effect.runSync(
    Effect.all([
      parse("a").pipe(Effect.catchTags(handlers)),
      parse("b").pipe(Effect.flip, Effect.map(isParsing)),
      parse("c").pipe(Effect.flip, Effect.map((e) => Match.value(e).pipe(Match.when({ _tag: "ParseError" }, () => 1), Match.orElse(() => 2)))),
      lookUp("d").pipe(Effect.catchTags({ NoSuchElementException: () => Effect.succeed(0) }))
    ])
  )

const BAD_INPUT = "ParseError"
const statuses: Record<string, number> = { ParseError: 400 }

export const observeLookedUp = () => {
  const error = Effect.runSync(Effect.flip(parse("e")))
  return [statuses[error._tag], ["ParseError"].includes(error._tag), Effect.runSync(Effect.catchTag(parse("f"), BAD_INPUT, () => Effect.succeed(0)))]
}
