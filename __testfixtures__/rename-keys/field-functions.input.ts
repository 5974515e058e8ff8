import { Schema } from "effect"

const pageId = <A, I>(schema: Schema.Schema<A, I>) => Schema.propertySignature(schema).pipe(Schema.fromKey("page_id"))

function stamp() {
  return Schema.optional(Schema.Date).pipe(Schema.fromKey("seen_at"))
}

export const Visit = Schema.Struct({ pageId: pageId(Schema.Int), seenAt: stamp() })
export class Page extends Schema.Class<Page>("Page")({ id: pageId(Schema.String) }) {}
