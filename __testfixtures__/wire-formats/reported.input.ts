import { Schema } from "effect"

export const Job = Schema.Exit({ success: Schema.Int, failure: Schema.String, defect: Schema.Defect })
export const Zone = Schema.TimeZone
