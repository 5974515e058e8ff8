import { Schema } from "effect"

export { minLength, String as Text } from "effect/Schema"

export const byName = (name: "Date" | "String") => Schema[name]
export const label = `${[1].map(
  () => typeof Schema.SortedSet
)}
${typeof Schema.List}`
