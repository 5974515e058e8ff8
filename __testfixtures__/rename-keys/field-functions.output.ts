import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const pageId = <A, I>(schema: Schema.Codec<A, I>) => schema

function stamp() {
  return Schema.optional(Schema.DateFromString)
}

export const Visit = Schema.Struct({ pageId: pageId(Schema.Int), seenAt: stamp() }).pipe(Schema.encodeKeys({
  pageId: "page_id",
  seenAt: "seen_at"
}))
export class Page extends Schema.Class<Page>("Page")(SchemaCompat.renamedFields({ id: pageId(Schema.String) }, { id: "page_id" })) {}
