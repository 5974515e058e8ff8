import { Either, identity, ParseResult, pipe, Schema } from "effect"

export const Row = Schema.Struct({ id: Schema.NumberFromString }).pipe(
  Schema.transform(Schema.Struct({ id: Schema.Number, columns: Schema.Int }), {
    decode: ({ id }, raw) => ({ id, columns: Object.keys(raw).length }),
    encode: ({ id }) => ({ id })
  })
)

const both = { strict: true, decode: (n: number, raw: string) => `${n}/${raw}`, encode: (text: string) => parseFloat(text) } as const
export const Shown = pipe(Schema.NumberFromString, Schema.transform(Schema.String, both))

export const Day = Schema.transformOrFail(Schema.Trim, Schema.Date, {
  decode: (text, _, ast, raw) => (raw === text ? ParseResult.succeed(text) : Either.left(new ParseResult.Type(ast, raw))),
  encode: (_text, _options, _ast, date) => ParseResult.succeed(date.toISOString().slice(0, 10))
}).annotations({ message: () => "no spaces" })

export const Digest = Schema.transformOrFail(Schema.String, Schema.Number, {
  decode: (text) => ParseResult.succeed(text.length),
  encode: (n, _, ast) => ParseResult.fail(new ParseResult.Forbidden(ast, n, "one way only"))
})

export const Upper = Schema.transform(Schema.String, Schema.String, { decode: (text) => text.toUpperCase(), encode: identity })

export const observe = () => [
  Schema.decodeUnknownSync(Row)({ id: "1", other: 2 }),
  Schema.decodeSync(Shown)("1.50"),
  [" 2020-01-02", "never"].map((text) => Either.match(Schema.decodeEither(Day)(text), { onLeft: (error) => error.message.includes("no spaces"), onRight: String })),
  Either.match(Schema.encodeEither(Digest)(1), { onLeft: (error) => error.message.includes("one way only"), onRight: String })
]
