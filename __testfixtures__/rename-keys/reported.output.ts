import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

export const field = Schema.Int

class Base extends Schema.Class<Base>("Base")(SchemaCompat.renamedFields({ id: Schema.Int }, { id: "ID" })) {}
export class Child extends SchemaCompat.renamedClass(Base.extend<Child>("Child")({ name: Schema.String }), { id: "ID" }) {}

const column = <A, I, Name extends string>(schema: Schema.Codec<A, I>, name: Name) =>
  schema
export const Visit = Schema.Struct({ pageId: column(Schema.Int, "page_id") }).pipe(Schema.encodeKeys({ pageId: "page_id" }))
