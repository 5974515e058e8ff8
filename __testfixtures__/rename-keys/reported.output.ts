import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

export const field = Schema.Int

class Base extends Schema.Class<Base>("Base")(SchemaCompat.renamedFields({ id: Schema.Int }, { id: "ID" })) {}
export class Child extends SchemaCompat.renamedClass(Base.extend<Child>("Child")({ name: Schema.String }), { id: "ID" }) {}
