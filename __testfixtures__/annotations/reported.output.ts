import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

export const Dice = Schema.Int.annotate({
  /* arbitrary: () => (fc) => fc.integer({ min: 1, max: 6 }) */
  title: "Dice"
})
// TODO(schema-codemod): schema.annotations: Give a string, or return the text from a `Schema.makeFilter` check.
export const Name = Schema.String.annotate({ message: (issue) => `got ${issue._tag}` })
export const Blob = Schema.Unknown.annotate({ jsonSchema: { type: "object" } })

export const Vowel = Schema.String.annotate({
  /* arbitrary: () => (fc) =>
    // No "y".
    fc.constantFrom("a", "e") */
  title: "Vowel"
})

const Nick = Schema.String.annotate({ message: "text, please" })
export const Profile = Schema.Struct({ a: Schema.optional(Nick), b: Schema.optionalKey(Nick) })
export const Id = Schema.Union([Nick, Schema.Number])

const Key = Schema.TemplateLiteral(["k-", Schema.String]).pipe(SchemaCompat.ownMessage("a key"))
// TODO(schema-codemod): Schema.Record: Use the schema without its message here.
export const table = () => Schema.Record(Key, Schema.Int)
export const Order = Schema.Struct({
  id: Schema.Int,
  due: Schema.DateFromString
}).pipe(Schema.encodeKeys({ id: "order_id" }))
export const check = Schema.decodeUnknownResult(Order, { errors: "all" })

const text = (annotations: Schema.Annotations.Filter) => Schema.String.check(Schema.isMinLength(1, annotations))
// TODO(schema-codemod): annotations: Convert them by hand: see `schema-codemod explain annotations`.
const blank = { message: () => "blank" }
export const Title = text(blank)

const StrictQuery = Schema.Struct({ page: SchemaCompat.NumberFromString }).pipe(SchemaCompat.parseWith({ onExcessProperty: "error" }))
export const QueryText = Schema.toEncoded(StrictQuery)
