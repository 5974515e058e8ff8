import { Schema, Struct } from "effect"
import * as SchemaCompat from "../schema-compat"

const Post = Schema.Struct({ id: Schema.Int, title: Schema.optional(Schema.String) })

export const Patch = Post.mapFields(Struct.map(Schema.optional))
export const Full = Post.mapFields(Struct.mapPick(["title"], Schema.requiredKey)).mapFields(Struct.mapPick(["title"], SchemaCompat.missingAsUndefined))
export const Either = SchemaCompat.partial(Schema.Union([Post, Schema.Struct({ url: Schema.String })]))
export const Scores = SchemaCompat.partial(Schema.Record(Schema.String, Schema.Int))
