import { Schema } from "effect"

export const orTimeout = <A, I>(other: Schema.Codec<A, I>) => Schema.Union([other, Schema.TaggedStruct("Timeout", {})])
// TODO(schema-codemod): Schema.Union: Use `(...items) => Schema.Union(items)`, or give its callers an array.
export const anyOf = Schema.Union
