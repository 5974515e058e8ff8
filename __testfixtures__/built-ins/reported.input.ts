import { Schema } from "effect"

export const Reply = Schema.Union(Schema.Void, Schema.String)
