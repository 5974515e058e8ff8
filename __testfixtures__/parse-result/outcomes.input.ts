import { Effect, Either, ParseResult, Schema } from "effect"

const Port = Schema.transformOrFail(Schema.String, Schema.Number, {
  decode: (text, _, ast) =>
    Either.gen(function* () {
      const port = yield* ParseResult.try({
        try: () => Number(BigInt(text)),
        catch: () => new ParseResult.Type(ast, text, "not a port")
      })
      return port > 0 ? port : yield* ParseResult.fail(new ParseResult.Type(ast, text, "too low"))
    }),
  encode: (port) => ParseResult.succeed(String(port))
})

function even(n: number): Either.Either<number, ParseResult.ParseIssue> {
  return n % 2 === 0 ? ParseResult.succeed(n) : ParseResult.fail(new ParseResult.Unexpected(n, "odd"))
}

export const observePorts = () => ["80", "0", "x"].map((text) => Schema.decodeOption(Port)(text))
export const observeAnnotated = () => [Either.isRight(even(1)), Effect.runSync(Effect.map(even(2), String))]
export const observePiped = () => [
  ParseResult.succeed(1).pipe(Either.map(String)),
  Either.flatMap(Either.right(2), ParseResult.succeed)
]

const countDown = (n: number): Either.Either<number, unknown> => (n > 0 ? countDown(n - 1) : ParseResult.succeed(n))
export const observeRecursive = () => Either.isRight(countDown(2))
