import { Schema } from "effect"

export const orTimeout = <A, I>(other: Schema.Schema<A, I>) => Schema.Union(other, Schema.TaggedStruct("Timeout", {}))
export const anyOf = Schema.Union
