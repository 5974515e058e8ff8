import { Schema, SchemaGetter } from "effect"

export const WithOriginal = Schema.Trim.pipe(Schema.decodeTo(Schema.String, {
  // TODO(schema-codemod): Schema.transform: Make it need only its input, and build failures with `new SchemaIssue.InvalidValue({ message })`.
  decode: SchemaGetter.transform((_, original) => original),
  encode: SchemaGetter.transform((text) => text)
}))
