import { Either, ParseResult, Schema } from "effect"

const said = <A, I>(schema: Schema.Schema<A, I>, input: unknown) =>
  Either.match(Schema.decodeUnknownEither(schema, { errors: "all" })(input), {
    onLeft: (error) =>
      ParseResult.ArrayFormatter.formatErrorSync(error).map(({ path, message }) => `${path.join(".")} ${message[0] === "!" ? message : ""}`),
    onRight: () => []
  })

const Rows = Schema.Array(Schema.Array(Schema.Number)).pipe(Schema.minItems(1))
export const Grid = Rows.pipe(Schema.filter((rows) => rows[0]!.length > 0 || "!an empty row"))

export const observe = () => [said(Grid, []), said(Grid, [[]])]
