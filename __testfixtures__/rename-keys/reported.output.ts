import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

export const field = Schema.Int

class Base extends Schema.Class<Base>("Base")(SchemaCompat.renamedFields({ id: Schema.Int }, { id: "ID" })) {}
// TODO(schema-codemod): class extend: Declare it with `Schema.Class` and `SchemaCompat.renamedFields({ ...Base.fields, more }, keys)`.
export class Child extends Base.extend<Child>("Child")({ name: Schema.String }) {}
