import { Schema as S } from "effect"

const made = <A>(schema: S.Schema<A>, value: () => A) =>
  S.propertySignature(schema).pipe(S.withConstructorDefault(value))

export class NoDefault extends S.Class<NoDefault>("NoDefault")({ done: made(S.Boolean, () => false) }) {}
export const OtherDefault = S.Struct({ tries: made(S.Int, () => 3) })
export const NewDefault = S.Struct({ tries: S.Int })
export const EarlyClock = S.Struct({ at: made(S.Number, () => performance.now()) })
export const OtherExpiry = S.Struct({ until: S.optionalWith(S.Number, { default: () => Date.now() + 60_000 }) })
export const EarlyDice = S.Struct({ shard: S.optionalWith(S.Int, { default: () => Math.floor(Math.random() * 3) }) })
export const EarlyId = S.Struct({ id: S.optionalWith(S.String, { default: () => crypto.randomUUID() }) })

class Point extends S.Class<Point>("Point")({ x: S.Int }) {}
export const Flattened = S.Tuple(Point)
export class Renamed extends S.TaggedError<Renamed>("app/Renamed")("Renamed", { id: S.Int }) {}

export const Hours = S.transform(S.Int, S.Number, {
  decode: (minutes) => minutes / 60,
  encode: (hours) => Math.round(hours * 60)
})
export const Price = S.transform(S.Struct({ cents: S.Int }), S.Number, {
  decode: ({ cents }) => cents / 100,
  encode: (price) => ({ cents: Math.round(price * 100) })
})
export const CheckedEarly = S.transform(S.String, S.String.pipe(S.minLength(2)), {
  decode: (text) => text,
  encode: (text) => text.padEnd(2)
})

const translate = (key: string) => ["errors", key].join(".").toUpperCase()
export const Quantity = S.Struct({ count: S.optional(S.Int.pipe(S.positive({ message: () => "Order at least one" }))) })
export const Translated = S.String.pipe(S.minLength(2, { message: () => translate("short") }))
export const Required = S.Struct({
  name: S.propertySignature(S.String).annotations({ missingMessage: () => "Name, please" })
})
export const Passwords = S.Struct({ first: S.String, again: S.String }).pipe(
  S.filter(({ first, again }) => first === again || { path: ["again"], message: "They differ" })
)

const place = S.String.annotations({ title: "Place" })
export const Untitled = S.Struct({ street: place, city: place })
export const Examples = S.Int.annotations({ examples: [1, 2] })
export const Column = S.String.annotations({ [Symbol.for("app/column")]: "name" })
export const Caseless = S.String.annotations({ equivalence: () => (a, b) => a.toLowerCase() === b.toLowerCase() })

export const Snake = S.Struct({ sentAt: S.propertySignature(S.Date).pipe(S.fromKey("sent_at")) })
export const Described = S.Trim.annotations({ description: "Without padding" })
