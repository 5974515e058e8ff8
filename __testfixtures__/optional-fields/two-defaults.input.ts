import { Schema } from "effect"

export const Draft = Schema.Struct({
  title: Schema.String.pipe(
    Schema.optionalWith({ default: () => "untitled" }),
    Schema.withConstructorDefault(() => "")
  )
})

export const made = Draft.make({})
