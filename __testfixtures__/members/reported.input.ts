import { Schema } from "effect"

export const AnyJson = Schema.parseJson(Schema.Number).from

const Strict = Schema.Struct({ id: Schema.Int }).annotations({ parseOptions: { onExcessProperty: "error" } })
export const strictKeys = () => Object.keys(Strict.fields)
export const parts = () => Schema.TemplateLiteralParser(Schema.Number, "px").params
export const items = () => Schema.Array(Schema.String).rest
export const signatures = () => Schema.Record({ key: Schema.String, value: Schema.Int }).records

export class Search extends Schema.Struct({ text: Schema.String }) {
  static readonly params = ["text"]
}
export const ownStatic = Search.params
