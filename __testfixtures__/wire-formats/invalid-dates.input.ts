import { Either, ParseResult, Schema } from "effect"

const said = <A, I>(schema: Schema.Schema<A, I>, input: unknown) =>
  Either.match(Schema.decodeUnknownEither(schema, { errors: "all" })(input), {
    onLeft: (error) =>
      ParseResult.ArrayFormatter.formatErrorSync(error).map(({ path, message }) => `${path.join(".")} ${message[0] === "!" ? message : ""}`),
    onRight: () => []
  })

const Stored = Schema.DateFromString

export const Dates = Schema.Struct({
  worded: Schema.DateFromString.pipe(Schema.validDate({ message: () => "!no date" })),
  valid: Stored.pipe(Schema.validDate()),
  early: Stored.pipe(Schema.lessThanDate(new Date(5))),
  counted: Schema.DateFromNumber.pipe(Schema.lessThanDate(new Date(5)))
})

export const observe = () => [
  Number.isNaN(Schema.decodeSync(Stored)("0000-00-00").getTime()),
  said(Dates, { worded: "", valid: "", early: "", counted: 1e20 })
]
