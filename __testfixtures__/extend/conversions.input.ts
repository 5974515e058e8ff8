import { Either, ParseResult, Schema } from "effect"

const Rest = Schema.Record({ key: Schema.String, value: Schema.Unknown })
const Named = Schema.Struct({ fullName: Schema.propertySignature(Schema.String).pipe(Schema.fromKey("full_name")) })
const Switch = Schema.transform(Schema.Struct({ bit: Schema.Literal(0, 1) }), Schema.Struct({ bit: Schema.Boolean }), {
  strict: true,
  decode: ({ bit }) => ({ bit: bit === 1 }),
  encode: ({ bit }) => ({ bit: bit ? (1 as const) : (0 as const) })
})

export const OpenNamed = Schema.extend(Rest, Named)
export const OpenSwitch = Switch.pipe(Schema.extend(Rest))
export const DatedSwitch = Schema.extend(Schema.Struct({ at: Schema.Date }), Switch)
export const Narrowed = Schema.extend(Schema.Struct({ code: Schema.String }), Schema.Struct({ code: Schema.NonEmptyString }))

const Base = Schema.Struct({ id: Schema.Int })
const extra = { by: Schema.String }
export const Opened = Schema.extend(Base, Schema.TaggedStruct("Opened", { at: Schema.Date, payload: Schema.Unknown }))
export const Closed = Base.pipe(Schema.extend(Schema.TaggedStruct("Closed", {})))
export const Moved = Schema.extend(Base, Schema.TaggedStruct("Moved", extra))
export const Merged = Schema.extend(
  Base,
  Schema.TaggedStruct("Merged", {
    into: Schema.Int
  })
)

const stamped = <S extends Schema.Schema.Any>(schema: S): Schema.extend<S, typeof Base> => Schema.extend(schema, Base)
export const Stamped = stamped(Named)
export const StampedId = Stamped.pipe(Schema.pick("id"))

export const observePaths = () =>
  Either.match(Schema.decodeUnknownEither(Stamped, { errors: "all" })({ full_name: 1, id: "x" }), {
    onLeft: (error) => ParseResult.ArrayFormatter.formatErrorSync(error).map(({ path }) => path.join()),
    onRight: () => []
  })

const Started = Schema.Struct({ startsAt: Schema.propertySignature(Schema.Date).pipe(Schema.fromKey("starts_at")) })
const ending = <A, I>(schema: Schema.Schema<A, I>) => Schema.extend(schema, Schema.Struct({ ends: Schema.Date }))

export const observeBothSides = () =>
  Either.match(Schema.decodeUnknownEither(ending(Started), { errors: "all" })({ starts_at: "x", ends: "y" }), {
    onLeft: (error) => ParseResult.ArrayFormatter.formatErrorSync(error).map(({ path }) => path.join()),
    onRight: () => []
  })
