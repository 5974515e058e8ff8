import { Model } from "@effect/sql"
import { DateTime, Effect, Option, Schema } from "effect"

export const BookId = Schema.Int.pipe(Schema.brand("BookId"))

export class Book extends Model.Class<Book>("Book")({
  id: Model.Generated(BookId),
  shelf: Schema.String.pipe(Model.FieldExcept("json", "jsonCreate")),
  note: Model.FieldOnly("json")(Schema.optional(Schema.String)),
  subtitle: Model.FieldOption(Schema.String),
  lent: Model.BooleanFromNumber,
  tags: Model.JsonFromString(Schema.Array(Schema.String)),
  layout: Model.JsonFromString(Schema.Struct({ font: Schema.optional(Schema.String) })),
  changedAt: Model.DateTimeUpdate
}) {}

class Map extends Model.Class<Map>("Map")({ id: Model.Generated(Schema.Int), drawn: Model.DateTimeFromDate }) {}
const Item = Model.Union(Book, Map)

const fields = { shelf: "A", subtitle: Option.none(), lent: true, tags: ["x"], layout: { font: undefined } }

export const observeKeys = () => [Book.insert, Book.update, Book.json, Book.jsonCreate].map((each) => Object.keys(each.fields))
export const observeInsert = () =>
  Schema.encodeSync(Item.insert)(Book.insert.make({ ...fields, changedAt: Model.Override(DateTime.unsafeMake(0)) }))
export const observeStamp = () => Schema.encodeSync(Book.insert)({ ...fields, changedAt: undefined }).changedAt > "2024"
export const observeStampInGenerator = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const row = yield* Schema.encode(Book.update)({ ...fields, id: BookId.make(1), changedAt: undefined })
      return row.changedAt > "2024"
    })
  )
