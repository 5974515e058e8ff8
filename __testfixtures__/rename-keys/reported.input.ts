import { Schema } from "effect"

export const field = Schema.propertySignature(Schema.Int).pipe(Schema.fromKey("wire"))

class Base extends Schema.Class<Base>("Base")({ id: Schema.propertySignature(Schema.Int).pipe(Schema.fromKey("ID")) }) {}
export class Child extends Base.extend<Child>("Child")({ name: Schema.String }) {}

const column = <A, I, Name extends string>(schema: Schema.Schema<A, I>, name: Name) =>
  Schema.propertySignature(schema).pipe(Schema.fromKey(name))
export const Visit = Schema.Struct({ pageId: column(Schema.Int, "page_id") })
