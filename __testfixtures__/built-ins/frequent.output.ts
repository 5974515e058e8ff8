import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

export const Link = Schema.Struct({ id: SchemaCompat.UUID, source: SchemaCompat.UUID, target: SchemaCompat.UUID, label: Schema.Trimmed.check(Schema.isNonEmpty()) })
