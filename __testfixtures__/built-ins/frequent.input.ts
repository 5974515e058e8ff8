import { Schema } from "effect"

export const Link = Schema.Struct({ id: Schema.UUID, source: Schema.UUID, target: Schema.UUID, label: Schema.NonEmptyTrimmedString })
