import { Schema } from "effect"

export const orTimeout = <A, I>(other: Schema.Codec<A, I>) => Schema.Union([other, Schema.TaggedStruct("Timeout", {})])
// TODO(schema-codemod): Schema.Union: Use `(...items) => Schema.Union(items)`, or give its callers an array.
export const anyOf = Schema.Union

const Guest = Schema.Struct({ name: Schema.String })
const Admin = Schema.Struct({ name: Schema.String, role: Schema.Literal("admin") })
const Moved = Schema.Union([Admin, Guest])
export const First = Moved.members[0]
export const Wider = Schema.Union([...Moved.members, Schema.Null])
export const Unmoved = Schema.Union([Admin, Guest]).members[0]
