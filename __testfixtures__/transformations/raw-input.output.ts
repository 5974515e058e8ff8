import { Effect, pipe, Result, Schema, SchemaGetter, SchemaIssue } from "effect"
import * as SchemaCompat from "../schema-compat"

export const Row = Schema.Struct({ id: SchemaCompat.NumberFromString }).pipe(
  SchemaCompat.transform(Schema.Struct({ id: Schema.Number, columns: Schema.Int }), {
    decode: ({ id }, raw) => ({ id, columns: Object.keys(raw).length }),
    encode: ({ id }) => ({ id })
  })
)

const both = { strict: true, decode: (n: number, raw: string) => `${n}/${raw}`, encode: (text: string) => parseFloat(text) } as const
export const Shown = pipe(SchemaCompat.NumberFromString, SchemaCompat.transform(Schema.String, both))

export const Day = Schema.Trim.pipe(
  SchemaCompat.transformOrFail(Schema.DateFromString, {
    decode: (text, _, ast, raw) => (raw === text ? Effect.succeed(text) : Effect.fail(new SchemaIssue.InvalidValue(undefined, raw))),
    encode: (_text, _options, _ast, date) => Effect.succeed(date.toISOString().slice(0, 10))
  }),
  SchemaCompat.ownMessage("no spaces")
)

export const Digest = Schema.String.pipe(Schema.decodeTo(Schema.Number, {
  decode: SchemaGetter.transformEffect((text) => Effect.succeed(text.length)),
  encode: SchemaGetter.forbidden(() => "one way only")
}))

export const Upper = Schema.String.pipe(Schema.decodeTo(Schema.String, {
  decode: SchemaGetter.transform((text) => text.toUpperCase()),
  encode: SchemaGetter.passthrough()
}))

export const observe = () => [
  Schema.decodeUnknownSync(Row)({ id: "1", other: 2 }),
  Schema.decodeSync(Shown)("1.50"),
  [" 2020-01-02", "never"].map((text) => Result.match(Schema.decodeResult(Day)(text), { onFailure: (error) => error.message.includes("no spaces"), onSuccess: String })),
  Result.match(Schema.encodeResult(Digest)(1), { onFailure: (error) => error.message.includes("one way only"), onSuccess: String })
]
