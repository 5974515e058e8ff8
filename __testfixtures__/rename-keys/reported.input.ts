import { Schema } from "effect"

export const field = Schema.propertySignature(Schema.Int).pipe(Schema.fromKey("wire"))

class Base extends Schema.Class<Base>("Base")({ id: Schema.propertySignature(Schema.Int).pipe(Schema.fromKey("ID")) }) {}
export class Child extends Base.extend<Child>("Child")({ name: Schema.String }) {}
