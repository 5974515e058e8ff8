import { Schema } from "effect"

export const Address = Schema.Struct({ country: Schema.Uppercase, city: Schema.Capitalized })
