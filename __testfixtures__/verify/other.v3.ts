import { Context, Effect, Schema as S } from "effect"

export const Order = S.Struct({
  id: S.String,
  note: S.optional(S.String),
  lines: S.Array(S.Struct({ count: S.Int.pipe(S.lessThan(100)) }))
})
export const Secret = S.Redacted(S.String)
export class Failure extends S.TaggedError<Failure>()("Failure", { message: S.String }) {}
export const Slow = S.Int.pipe(S.filterEffect((n) => Effect.promise(async () => n > 0)))
export const Throws = S.Boolean
export const Stamped = S.Struct({
  id: S.optionalWith(S.Number, { default: Math.random }),
  tries: S.optionalWith(S.Int, { default: () => 1 })
})
export const Huge = S.String.pipe(S.maxLength(1_000_000))

const sum = (text: string) => [...text].reduce((total, letter) => total + letter.charCodeAt(0), 0)
export const Unreachable = S.String.pipe(S.filter((text) => sum(text) === 987_654))
export const PartlyReachable = S.Struct({ token: S.optional(Unreachable) })
export const Signed = S.Struct({ body: S.String, sum: S.Int }).pipe(
  S.filter((value) => value.body.length === 5 && sum(value.body) === value.sum)
)
export const Log = S.Struct({ lines: S.Array(S.String), note: S.optional(S.String) })
export const LooseDate = S.DateFromString

const Db = Context.GenericTag<boolean>("Db")
export const NeedsService = S.String.pipe(S.filterEffect(() => Db))
