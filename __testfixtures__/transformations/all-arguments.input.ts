import { Schema } from "effect"

const lift = <A>(to: Schema.Schema<A>, decode: (text: string, raw: string) => A) =>
  Schema.transform(Schema.Trim, to, { strict: true, decode, encode: (value) => String(value) })

const Width = lift(Schema.Number, (_, raw) => raw.length)
export const Both = Schema.transform(Schema.Trim, Schema.String, { decode: (...texts) => texts.join("|"), encode: (s) => s })
export const Id = Schema.transform(Schema.TemplateLiteral("id-", Schema.Number), Schema.String, {
  strict: false,
  decode: (id) => id,
  encode: (id) => id
})

export const observe = () => [Schema.decodeSync(Width)(" a "), Schema.decodeSync(Both)(" a")]

export const Sum = Schema.transform(Schema.Uint8ArrayFromSelf, Schema.Number, {
  decode: (_, bytes) => bytes.reduce((sum, byte) => sum + byte, 0),
  encode: (sum) => Uint8Array.of(sum)
})
