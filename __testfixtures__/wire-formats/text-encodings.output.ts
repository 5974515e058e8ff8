import { Option, Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

export const Members = Schema.toType(Schema.HashSet(SchemaCompat.NumberFromString))

export const observe = () => [
  Schema.decodeSync(SchemaCompat.StringFromBase64)("77u/YQ=="),
  Schema.decodeSync(SchemaCompat.StringFromBase64Url)("77u_YQ=\n"),
  Schema.decodeSync(SchemaCompat.StringFromHex)("efbbbf61"),
  Schema.encodeSync(SchemaCompat.StringFromBase64)("😀😀".slice(0, 3)),
  Option.map(Schema.decodeOption(SchemaCompat.Uint8ArrayFromBase64Url)("YQ\n"), (bytes) => [...bytes])
]
