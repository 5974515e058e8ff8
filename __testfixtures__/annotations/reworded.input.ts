import { Effect, Either, ParseResult, Schema } from "effect"

const said = <A, I>(schema: Schema.Schema<A, I>, input: unknown) =>
  Either.match(Schema.decodeUnknownEither(schema, { errors: "all" })(input), {
    onLeft: (error) =>
      ParseResult.ArrayFormatter.formatErrorSync(error).map(({ path, message }) => `${path.join(".")} ${message[0] === "!" ? message : ""}`),
    onRight: () => []
  })

const short = (issue: ParseResult.ParseIssue) => `!${String(issue.actual)} is short`
const shown = (issue: ParseResult.ParseIssue) => JSON.stringify(issue.actual)
const Quantity = Schema.Number.annotations({ message: (issue) => `!${issue.actual} is no number` })

export const Form = Schema.Struct({
  id: Schema.TemplateLiteral("id-", Schema.Number).annotations({ message: () => "!an id" }),
  name: Schema.String.pipe(Schema.minLength(3, { message: short })),
  city: Schema.NonEmptyString.annotations({ message: () => Effect.succeed("!a city") }),
  count: Schema.NonNegativeInt.annotations({ message: () => "!a whole number" }),
  boxes: Quantity.annotations({ message: () => "!boxes" }),
  flag: Schema.Boolean.annotations({ message: (issue: ParseResult.ParseIssue) => `!${shown(issue)} is no flag` }),
  size: Schema.Int.annotations({ message: (issue: any) => `!${issue.actual} is no size` }),
  range: Schema.Tuple(Schema.Int, Schema.Int).pipe(
    Schema.filter(([low, high]) => low < high || { path: [1], message: "!too low" }, { message: () => "!a range" })
  )
})

export const observe = () => [
  said(Form, { id: "x", name: "a", city: "", count: 1.5, boxes: "", flag: [], size: 0.5, range: [2, 1] }),
  said(Form, { id: 1, name: 1, city: 1, count: -1, boxes: 1, range: [1, 2] })
]
