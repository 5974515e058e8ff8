import { Schema } from "effect"

export const Instant = Schema.Date
