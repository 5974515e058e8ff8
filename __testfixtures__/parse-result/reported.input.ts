import { Either, ParseResult } from "effect"

const even = (n: number) => (n % 2 === 0 ? ParseResult.succeed(n) : ParseResult.fail(new ParseResult.Unexpected(n)))

export const isEven = (n: number) => Either.isRight(even(n))

const one = ParseResult.succeed(1)
export const isOne = one._tag === "Right"

export const inputOf = (error: ParseResult.ParseError) => error.issue.actual
export const isNested = (issue: ParseResult.ParseIssue) => issue._tag === "Composite"
export const lacksKey = (error: ParseResult.ParseError) => error.message.includes("is missing")
