import { Effect, Result, Schema, SchemaGetter, SchemaIssue } from "effect"

const Port = Schema.String.pipe(Schema.decodeTo(Schema.Number, {
  decode: SchemaGetter.transformEffect((text) =>
    Effect.fromResult(Result.gen(function* () {
      const port = yield* Result.try({
        try: () => Number(BigInt(text)),
        catch: () => new SchemaIssue.InvalidValue({ message: "not a port" }, text)
      })
      return port > 0 ? port : yield* Result.fail(new SchemaIssue.InvalidValue({ message: "too low" }, text))
    }))),
  encode: SchemaGetter.transformEffect((port) => Effect.succeed(String(port)))
}))

function even(n: number): Result.Result<number, SchemaIssue.Issue> {
  return n % 2 === 0 ? Result.succeed(n) : Result.fail(new SchemaIssue.InvalidValue({ message: "odd" }, n))
}

export const observePorts = () => ["80", "0", "x"].map((text) => Schema.decodeOption(Port)(text))
export const observeAnnotated = () => [Result.isSuccess(even(1)), Effect.runSync(Effect.map(Effect.fromResult(even(2)), String))]
export const observePiped = () => [
  Result.succeed(1).pipe(Result.map(String)),
  Result.flatMap(Result.succeed(2), Result.succeed)
]

const countDown = (n: number): Result.Result<number, unknown> => (n > 0 ? countDown(n - 1) : Result.succeed(n))
export const observeRecursive = () => Result.isSuccess(countDown(2))
