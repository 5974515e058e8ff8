import { Result, Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const said = <A, I>(schema: Schema.Codec<A, I>, input: unknown) =>
  Result.match(Schema.decodeUnknownResult(schema, { errors: "all" })(input), {
    onFailure: (error) =>
      SchemaCompat.listIssues(error).map(({ path, message }) => `${path.join(".")} ${message[0] === "!" ? message : ""}`),
    onSuccess: () => []
  })

const Rows = Schema.Array(Schema.Array(Schema.Number)).check(Schema.isMinLength(1))
export const Grid = Rows.pipe(SchemaCompat.stopOnFailure).check(Schema.makeFilter((rows) => rows[0]!.length > 0 || "!an empty row"))

export const observe = () => [said(Grid, []), said(Grid, [[]])]
