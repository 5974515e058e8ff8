import { Schema } from "effect"

const Post = Schema.Struct({ id: Schema.Int, title: Schema.optional(Schema.String) })

export const Patch = Post.pipe(Schema.partial)
export const Full = Schema.required(Post)
export const Either = Schema.partial(Schema.Union(Post, Schema.Struct({ url: Schema.String })))
export const Scores = Schema.partial(Schema.Record({ key: Schema.String, value: Schema.Int }))
