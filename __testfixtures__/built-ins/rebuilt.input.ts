import { Schema } from "effect"

export const Query = Schema.Struct({
  id: Schema.UUID,
  debug: Schema.BooleanFromString,
  limit: Schema.NumberFromString.pipe(Schema.clamp(1, 50)),
  tags: Schema.split(","),
  first: Schema.head(Schema.Array(Schema.Positive))
})
export const id: typeof Schema.UUID = Query.fields.id
