import { Effect, Schema as S, SchemaGetter as G } from "effect"

const made = <A>(schema: S.Codec<A>, value: A) => schema.pipe(S.withConstructorDefault(Effect.succeed(value)))

export class NoDefault extends S.Class<NoDefault>("NoDefault")({ done: S.Boolean }) {}
export const OtherDefault = S.Struct({ tries: made(S.Int, 0) })
export const NewDefault = S.Struct({ tries: made(S.Int, 0) })
export const EarlyClock = S.Struct({ at: made(S.Number, performance.now()) })
export const OtherExpiry = S.Struct({
  until: S.Number.pipe(S.withDecodingDefaultType(Effect.sync(() => Date.now() + 6_000)))
})
export const EarlyDice = S.Struct({
  shard: S.Int.pipe(S.withDecodingDefaultType(Effect.succeed(Math.floor(Math.random() * 3))))
})
export const EarlyId = S.Struct({ id: S.String.pipe(S.withDecodingDefaultType(Effect.succeed(crypto.randomUUID()))) })

class Point extends S.Class<Point>("Point")({ x: S.Int }) {}
export const Flattened = S.Tuple([S.Struct(Point.fields)])
export class Renamed extends S.TaggedError<Renamed>("app/Renamed")("Renamed", { id: S.Int }) {}

export const Hours = S.Int.pipe(
  S.decodeTo(S.Number, {
    decode: G.transform((minutes) => minutes / 60),
    encode: G.transform((hours) => Math.trunc(hours * 60))
  })
)
export const Price = S.Struct({ cents: S.Int }).pipe(
  S.decodeTo(S.Number, {
    decode: G.transform(({ cents }) => cents / 100),
    encode: G.transform((price) => ({ cents: Math.floor(price * 100) }))
  })
)
export const CheckedEarly = S.String.check(S.isMinLength(2)).pipe(
  S.decodeTo(S.String, { decode: G.passthrough(), encode: G.transform((text) => text.padEnd(2)) })
)

export const Quantity = S.Struct({ count: S.optional(S.Int.check(S.isGreaterThan(0))) })
export const Translated = S.String.check(S.isMinLength(2, { message: "short" }))
export const Required = S.Struct({ name: S.String.annotate({ message: "Name, please" }) })
export const Passwords = S.Struct({ first: S.String, again: S.String }).check(
  S.makeFilter(({ first, again }) => first === again || "They differ")
)

export const Untitled = S.Struct({ street: S.String.annotate({ title: "Place" }), city: S.String })
export const Examples = S.Int.annotate({ examples: [1] })
export const Column = S.String
export const Caseless = S.String.annotate({ equivalence: () => (a, b) => a.toLowerCase() === b.toLowerCase() })

export const Snake = S.Struct({ sentAt: S.DateFromString }).pipe(S.encodeKeys({ sentAt: "sent_at" }))
export const Described = S.Trim.annotate({ description: "Without padding" })
