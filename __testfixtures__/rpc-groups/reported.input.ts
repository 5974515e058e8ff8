import { Rpc } from "@effect/rpc"
import { Schema } from "effect"

class Greet extends Schema.TaggedRequest<Greet>()("Greet", {
  payload: { name: Schema.String },
  success: Schema.String,
  failure: Schema.Never
}) {}

export const greet = Rpc.fromTaggedRequest(Greet)

export const paged = <Fields extends Schema.Struct.Fields>(payload: Fields) => Rpc.make("Page", { payload })

export const keyed = Rpc.make("Login", {
  payload: { user: Schema.String, password: Schema.RedactedFromSelf(Schema.String) },
  primaryKey: ({ user }) => user
})
