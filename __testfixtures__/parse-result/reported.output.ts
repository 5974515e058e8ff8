import { Effect, Result, type Schema, SchemaIssue } from "effect"

const even = (n: number) => (n % 2 === 0 ? Effect.succeed(n) : Effect.fail(new SchemaIssue.InvalidValue(undefined, n)))

// TODO(schema-codemod): ParseResult as an Either: Make it with `Result.succeed` and `Result.fail`, and wrap it in `Effect.fromResult` where an Effect is needed.
export const isEven = (n: number) => Result.isSuccess(even(n))

const one = Effect.succeed(1)
// TODO(schema-codemod): ParseResult as an Either: Make it with `Result.succeed` and `Result.fail`, and wrap it in `Effect.fromResult` where an Effect is needed.
export const isOne = one._tag === "Success"

// TODO(schema-codemod): ParseIssue: Port this to the classes of `SchemaIssue`, or read a flat list from `SchemaIssue.makeFormatterStandardSchemaV1()`.
export const inputOf = (error: Schema.SchemaError) => error.issue.actual
// TODO(schema-codemod): ParseIssue: Port this to the classes of `SchemaIssue`, or read a flat list from `SchemaIssue.makeFormatterStandardSchemaV1()`.
export const isNested = (issue: SchemaIssue.Issue) => issue._tag === "Composite"
export const lacksKey = (error: Schema.SchemaError) => error.message.includes("is missing")
