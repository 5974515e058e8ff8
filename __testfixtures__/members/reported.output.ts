import { Schema } from "effect"

// TODO(schema-codemod): schema.from: Write `Schema.fromJsonString(Schema.Unknown)`.
export const AnyJson = Schema.fromJsonString(Schema.Number).from
