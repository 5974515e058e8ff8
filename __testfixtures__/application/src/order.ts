import { Schema } from "effect"

export class Order extends Schema.Class<Order>("Order")({
  id: Schema.NumberFromString,
  customer: Schema.NonEmptyString,
  cents: Schema.Int.pipe(Schema.positive())
}) {}

export class Declined extends Schema.TaggedError<Declined>()("Declined", { id: Schema.Number }) {}
