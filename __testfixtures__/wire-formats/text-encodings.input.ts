import { Option, Schema } from "effect"

export const Members = Schema.typeSchema(Schema.HashSet(Schema.NumberFromString))

export const observe = () => [
  Schema.decodeSync(Schema.StringFromBase64)("77u/YQ=="),
  Schema.decodeSync(Schema.StringFromBase64Url)("77u_YQ=\n"),
  Schema.decodeSync(Schema.StringFromHex)("efbbbf61"),
  Schema.encodeSync(Schema.StringFromBase64)("😀😀".slice(0, 3)),
  Option.map(Schema.decodeOption(Schema.Uint8ArrayFromBase64Url)("YQ\n"), (bytes) => [...bytes])
]
