import { Schema } from "effect"

const MaybeText = Schema.UndefinedOr(Schema.String)
const MaybeCount = Schema.NullishOr(Schema.Int)
type MaybeText = typeof MaybeText.Type

export const Card = Schema.Struct({ title: MaybeText, body: MaybeText, count: MaybeCount })
export const Board = Schema.Struct({ MaybeText, counts: Schema.Tuple(MaybeCount), most: MaybeCount })
export const Titles = Schema.Record({ key: Schema.String, value: Card.fields.title })
export const Pair = Schema.partialWith(Card, { exact: true })
export const Failure = Schema.Struct({ cause: Schema.Defect, data: Schema.Unknown, extra: Schema.Any })
export const Greeting = Schema.Struct({ text: Schema.optionalWith(Schema.String, { default: () => "Welcome aboard, and mind the gap" }) })
