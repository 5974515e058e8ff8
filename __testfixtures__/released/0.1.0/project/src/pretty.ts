import { Schema } from "effect"

// TODO(schema-codemod): Schema.List: Use `Schema.Array` for the collections, and a number for a fiber id.
export const asList = Schema.List(Schema.String)
