import { Effect, Result, SchemaIssue } from "effect"

const even = (n: number) => (n % 2 === 0 ? Effect.succeed(n) : Effect.fail(new SchemaIssue.InvalidValue(undefined, n)))

// TODO(schema-codemod): ParseResult as an Either: Make it with `Result.succeed` and `Result.fail`, and wrap it in `Effect.fromResult` where an Effect is needed.
export const isEven = (n: number) => Result.isSuccess(even(n))

const one = Effect.succeed(1)
// TODO(schema-codemod): ParseResult as an Either: Make it with `Result.succeed` and `Result.fail`, and wrap it in `Effect.fromResult` where an Effect is needed.
export const isOne = one._tag === "Success"
