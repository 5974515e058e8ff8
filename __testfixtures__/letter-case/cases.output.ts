import { Schema, SchemaTransformation } from "effect"

export const Address = Schema.Struct({ country: Schema.String.pipe(Schema.decodeTo(Schema.String.check(Schema.isUppercased()), SchemaTransformation.toUpperCase())), city: Schema.String.check(Schema.isCapitalized()) })
