import { Result, Schema, SchemaTransformation } from "effect"
import * as SchemaCompat from "../schema-compat"

const said = <A, I>(schema: Schema.Codec<A, I>, input: unknown) =>
  Result.match(Schema.decodeUnknownResult(schema, { errors: "all" })(input), {
    onFailure: (error) =>
      SchemaCompat.listIssues(error).map(({ path, message }) => `${path.join(".")} ${message[0] === "!" ? message : ""}`),
    onSuccess: () => []
  })

const Stored = Schema.String.pipe(Schema.decodeTo(Schema.instanceOf(Date), SchemaTransformation.dateFromString))

export const Dates = Schema.Struct({
  worded: Schema.String.pipe(Schema.decodeTo(Schema.instanceOf(Date), SchemaTransformation.dateFromString)).check(Schema.makeFilter((date) => !Number.isNaN(date.getTime()), { message: "!no date" })),
  valid: Stored.check(Schema.makeFilter((date) => !Number.isNaN(date.getTime()))),
  early: Stored.check(Schema.isLessThanDate(new Date(5))).pipe(SchemaCompat.rejectNaN),
  counted: SchemaCompat.DateFromNumber.check(Schema.isLessThanDate(new Date(5))).pipe(SchemaCompat.rejectNaN)
})

export const observe = () => [
  Number.isNaN(Schema.decodeSync(Stored)("0000-00-00").getTime()),
  said(Dates, { worded: "", valid: "", early: "", counted: 1e20 })
]
