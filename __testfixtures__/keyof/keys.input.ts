import { Schema } from "effect"

export const Column = Schema.Struct({ id: Schema.Int, name: Schema.optional(Schema.String) }).pipe(Schema.keyof)
