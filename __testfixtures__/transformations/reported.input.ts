import { Schema } from "effect"

export const WithOriginal = Schema.transform(Schema.Trim, Schema.String, {
  decode: (_, original) => original,
  encode: (text) => text
})
