import { Schema, Struct } from "effect"

export class Row extends Schema.Class<Row>("Row")({ id: Schema.Number, name: Schema.String }) {
  static pick(...columns: Array<string>) {
    return `select ${columns.join(", ")}`
  }
}

export const query = Row.pick("id")
export const Id = Schema.Struct(Row.fields).mapFields(Struct.pick(["id"]))
export const blank = Schema.Struct({ note: Schema.optional(Schema.String) }).make({})

class Search extends Schema.Struct({ text: Schema.String, limit: Schema.Number }) {}
export const Paging = Search.mapFields(Struct.omit(["text"]))
