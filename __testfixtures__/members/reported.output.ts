import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

// TODO(schema-codemod): schema.from: Write `Schema.fromJsonString(Schema.Unknown)`.
export const AnyJson = Schema.fromJsonString(Schema.Number).from

const Strict = Schema.Struct({ id: Schema.Int }).pipe(SchemaCompat.parseWith({ onExcessProperty: "error" }))
export const strictKeys = () => Object.keys(Strict.fields)
// TODO(schema-codemod): schema.params: Keep the parts in an array of their own.
export const parts = () => Schema.TemplateLiteralParser([Schema.Number, "px"]).params
// TODO(schema-codemod): schema.rest: Read `.value` of an array. A plain tuple has none.
export const items = () => Schema.Array(Schema.String).rest
// TODO(schema-codemod): schema.records: Read `.key` and `.value` of a record. A plain struct has none.
export const signatures = () => Schema.Record(Schema.String, Schema.Int).records

export class Search extends Schema.Struct({ text: Schema.String }) {
  static readonly params = ["text"]
}
export const ownStatic = Search.params
