import { Schema } from "effect"
import { Rpc } from "effect/rpc"
import * as SchemaCompat from "../schema-compat"

class Greet extends SchemaCompat.TaggedRequest<Greet>()("Greet", {
  payload: { name: Schema.String },
  success: Schema.String,
  failure: Schema.Never
}) {}

export const greet = Rpc.make("Greet", { payload: Greet, success: Greet.success, error: Greet.failure })

export const paged = <Fields extends Schema.Struct.Fields>(payload: Fields) => Rpc.make("Page", { payload: SchemaCompat.plainJson(Schema.Struct(payload)) })

// TODO(schema-codemod): @effect/rpc/Rpc.make: Wrap each schema that has such a part as `Schema.Any.pipe(Schema.decodeTo(schema))`.
export const keyed = Rpc.make("Login", {
  payload: { user: Schema.String, password: Schema.Redacted(Schema.String) },
  primaryKey: ({ user }) => user
})
