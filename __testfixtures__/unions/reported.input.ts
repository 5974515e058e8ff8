import { Schema } from "effect"

export const orTimeout = <A, I>(other: Schema.Schema<A, I>) => Schema.Union(other, Schema.TaggedStruct("Timeout", {}))
export const anyOf = Schema.Union

const Guest = Schema.Struct({ name: Schema.String })
const Admin = Schema.Struct({ name: Schema.String, role: Schema.Literal("admin") })
const Moved = Schema.Union(Guest, Admin)
export const First = Moved.members[0]
export const Wider = Schema.Union(...Moved.members, Schema.Null)
export const Unmoved = Schema.Union(Admin, Guest).members[0]
