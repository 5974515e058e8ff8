import { Schema } from "effect"

// TODO(schema-codemod): Schema.minLength: Delete the export, or export its replacement: see `schema-codemod explain Schema.minLength`.
export { minLength, String as Text } from "effect/Schema"

// TODO(schema-codemod): Schema: Name each member directly, or check each against MIGRATIONS.md.
export const byName = (name: "Date" | "String") => Schema[name]
export const label = `${[1].map(
  // TODO(schema-codemod): Schema.SortedSet: Use `Schema.Array` for the collections, and a number for a fiber id.
  () => typeof Schema.SortedSet
// TODO(schema-codemod): Schema.List: Use `Schema.Array` for the collections, and a number for a fiber id.
)}
${typeof Schema.List}`
