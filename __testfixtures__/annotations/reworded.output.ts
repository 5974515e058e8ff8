import { Result, Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const said = <A, I>(schema: Schema.Codec<A, I>, input: unknown) =>
  Result.match(Schema.decodeUnknownResult(schema, { errors: "all" })(input), {
    onFailure: (error) =>
      SchemaCompat.listIssues(error).map(({ path, message }) => `${path.join(".")} ${message[0] === "!" ? message : ""}`),
    onSuccess: () => []
  })

const short = (issue: { readonly actual: unknown }) => `!${String(issue.actual)} is short`
const shown = (issue: { readonly actual: unknown }) => JSON.stringify(issue.actual)
const Quantity = Schema.Number.pipe(SchemaCompat.ownMessage((issue) => `!${issue.actual} is no number`))

export const Form = Schema.Struct({
  id: Schema.TemplateLiteral(["id-", Schema.Number]).pipe(SchemaCompat.ownMessage("!an id")),
  name: Schema.String.check(SchemaCompat.withMessage(Schema.isMinLength(3), short)),
  city: Schema.NonEmptyString.annotate({ message: "!a city" }),
  count: Schema.Number.check(Schema.isGreaterThanOrEqualTo(0), Schema.isInt()).annotate({ message: "!a whole number" }),
  boxes: Quantity.annotate({ message: "!boxes" }),
  flag: Schema.Boolean.pipe(SchemaCompat.ownMessage((issue: { readonly actual: unknown }) => `!${shown(issue)} is no flag`)),
  size: Schema.Int.pipe(SchemaCompat.ownMessage((issue: any) => `!${issue.actual} is no size`)),
  range: Schema.Tuple([Schema.Int, Schema.Int]).check(
    SchemaCompat.withMessage(Schema.makeFilter(([low, high]) => low < high || { path: [1], issue: "!too low" }), () => "!a range")
  )
})

export const observe = () => [
  said(Form, { id: "x", name: "a", city: "", count: 1.5, boxes: "", flag: [], size: 0.5, range: [2, 1] }),
  said(Form, { id: 1, name: 1, city: 1, count: -1, boxes: 1, range: [1, 2] })
]
