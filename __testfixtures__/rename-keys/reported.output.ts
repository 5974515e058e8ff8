import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

// TODO(schema-codemod): Schema.fromKey: Drop `fromKey`, and decode and encode through `TheSchema.pipe(Schema.encodeKeys({ field: "wire_key" }))`.
export const field = Schema.Int.pipe(Schema.fromKey("wire"))

class Base extends Schema.Class<Base>("Base")(SchemaCompat.renamedFields({ id: Schema.Int }, { id: "ID" })) {}
// TODO(schema-codemod): class extend: Declare it with `Schema.Class` and `SchemaCompat.renamedFields({ ...Base.fields, more }, keys)`.
export class Child extends Base.extend<Child>("Child")({ name: Schema.String }) {}
