import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const Strict = Schema.Struct({ rows: Schema.Int }).pipe(SchemaCompat.parseWith({ onExcessProperty: "error" }))

export const Editable = SchemaCompat.mutable(Strict)
export const Renamed = SchemaCompat.rename(Strict, { rows: "height" })
export const Open = SchemaCompat.extend(Strict, Schema.Record(Schema.String, Schema.Unknown))

export const observeExtraKey = () => [
  Schema.decodeUnknownOption(Editable)({ rows: 1, extra: 2 }),
  Schema.decodeUnknownOption(Renamed)({ rows: 1, extra: 2 })
]
