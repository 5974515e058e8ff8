import { Schema } from "effect"

const Strict = Schema.Struct({ rows: Schema.Int }).annotations({ parseOptions: { onExcessProperty: "error" } })

export const Editable = Schema.mutable(Strict)
export const Renamed = Schema.rename(Strict, { rows: "height" })
export const Open = Schema.extend(Strict, Schema.Record({ key: Schema.String, value: Schema.Unknown }))

export const observeExtraKey = () => [
  Schema.decodeUnknownOption(Editable)({ rows: 1, extra: 2 }),
  Schema.decodeUnknownOption(Renamed)({ rows: 1, extra: 2 })
]
