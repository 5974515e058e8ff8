import { HttpApiSchema } from "@effect/platform"
import { Context, Schema } from "effect"

export class Member extends Schema.Class<Member>("Member")({
  name: Schema.NonEmptyString,
  nickname: Schema.optional(Schema.String),
  pin: Schema.RedactedFromSelf(Schema.String)
}) {}
export class CurrentMember extends Context.Tag("CurrentMember")<CurrentMember, Member>() {}

export const Loan = Schema.Struct({ id: Schema.Int, due: Schema.Date, fine: Schema.optional(Schema.Number) })
export class Shelf extends Context.Tag("Shelf")<Shelf, Map<number, typeof Loan.Type>>() {}

export class NoSuchLoan extends Schema.TaggedError<NoSuchLoan>()(
  "NoSuchLoan",
  { id: Schema.Int },
  HttpApiSchema.annotations({ status: 404 })
) {}
export class Overdue extends Schema.TaggedError<Overdue>()("Overdue", {}, HttpApiSchema.annotations({ status: 409 })) {}
export class Closed extends Schema.TaggedError<Closed>()("Closed", { until: Schema.optional(Schema.String) }) {}
export const RenewalError = Schema.Union(NoSuchLoan, Overdue)
