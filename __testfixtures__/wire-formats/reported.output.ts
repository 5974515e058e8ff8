import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

export const Job = SchemaCompat.ExitFromTagged(Schema.Int, Schema.String, SchemaCompat.Defect)
export const Zone = Schema.TimeZoneFromString
