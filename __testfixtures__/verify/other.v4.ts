import { Context, Effect, Schema as S, SchemaGetter as G } from "effect"

export const Order = S.Struct({
  id: S.String,
  note: S.optional(S.String),
  lines: S.Array(S.Struct({ count: S.Int.check(S.isLessThanOrEqualTo(100)) }))
})
const changed = (decode: (text: string) => string) =>
  S.String.pipe(S.decode({ decode: G.transform(decode), encode: G.passthrough() }))
export const Secret = changed((text) => `${text}!`).pipe(S.decodeTo(S.RedactedFromValue(S.String)))
export class Failure extends S.TaggedError<Failure>()("Failure", { message: S.Trim }) {}
export const Slow = S.Int.pipe(
  S.decode({ decode: G.checkEffect((n) => Effect.promise(async () => n >= 0)), encode: G.passthrough() })
)
export const Throws = S.Boolean.check(
  S.makeFilter(() => {
    throw new Error("broken")
  })
)
export const Stamped = S.Struct({
  id: S.Number.pipe(S.withDecodingDefaultType(Effect.sync(Math.random))),
  tries: S.Int.pipe(S.withDecodingDefaultType(Effect.succeed(2)))
})
export const Huge = S.String.check(S.isMaxLength(999_999))

const sum = (text: string) => [...text].reduce((total, letter) => total + letter.charCodeAt(0), 0)
export const Unreachable = S.String.check(S.makeFilter((text) => sum(text) === 987_654))
export const PartlyReachable = S.Struct({ token: S.optional(Unreachable) })
export const Signed = S.Struct({ body: S.String, sum: S.Int }).check(
  S.makeFilter((value) => value.body.length === 5 && sum(value.body) === value.sum)
)
export const Log = S.Struct({
  lines: S.Array(S.String.check(S.makeFilter((line) => line.length !== 77))),
  note: S.optional(S.String)
})
export const LooseDate = S.DateFromString

const Db = Context.Service<boolean>("Db")
export const NeedsService = S.String.pipe(S.decode({ decode: G.checkEffect(() => Db), encode: G.passthrough() }))
