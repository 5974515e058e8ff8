import { Schema, SchemaGetter } from "effect"
import * as SchemaCompat from "../schema-compat"

const lift = <A>(to: Schema.Codec<A>, decode: (text: string, raw: string) => A) =>
  Schema.Trim.pipe(SchemaCompat.transform(to, { strict: true, decode, encode: (value) => String(value) }))

const Width = lift(Schema.Number, (_, raw) => raw.length)
export const Both = Schema.Trim.pipe(SchemaCompat.transform(Schema.String, { decode: (...texts) => texts.join("|"), encode: (s) => s }))
export const Id = Schema.TemplateLiteral(["id-", Schema.Number]).pipe(Schema.decodeTo(Schema.String, {
  decode: SchemaGetter.passthrough({ strict: false }),
  encode: SchemaGetter.passthrough({ strict: false })
}))

export const observe = () => [Schema.decodeSync(Width)(" a "), Schema.decodeSync(Both)(" a")]

export const Sum = Schema.Uint8Array.pipe(Schema.decodeTo(Schema.Number, {
  decode: SchemaGetter.transform((bytes) => bytes.reduce((sum, byte) => sum + byte, 0)),
  encode: SchemaGetter.transform((sum) => Uint8Array.of(sum))
}))
