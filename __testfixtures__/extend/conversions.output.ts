import { Result, Schema, SchemaGetter } from "effect"
import * as SchemaCompat from "../schema-compat"

const Rest = Schema.Record(Schema.String, Schema.Unknown)
const Named = Schema.Struct({ fullName: Schema.String }).pipe(Schema.encodeKeys({ fullName: "full_name" }))
const Switch = Schema.Struct({ bit: Schema.Literals([0, 1]) }).pipe(Schema.decodeTo(Schema.Struct({ bit: Schema.Boolean }), {
  decode: SchemaGetter.transform(({ bit }) => ({ bit: bit === 1 })),
  encode: SchemaGetter.transform(({ bit }) => ({ bit: bit ? (1 as const) : (0 as const) }))
}))

export const OpenNamed = SchemaCompat.extend(Rest, Named)
export const OpenSwitch = SchemaCompat.extend(Switch, Rest)
export const DatedSwitch = SchemaCompat.extend(Schema.Struct({ at: Schema.DateFromString }), Switch)
export const Narrowed = SchemaCompat.extend(Schema.Struct({ code: Schema.String }), Schema.Struct({ code: Schema.NonEmptyString }))

const Base = Schema.Struct({ id: Schema.Int })
const extra = { by: Schema.String }
export const Opened = Base.pipe(Schema.fieldsAssign({ _tag: Schema.tag("Opened"), at: Schema.DateFromString, payload: SchemaCompat.UnknownOrMissing }))
export const Closed = Base.pipe(Schema.fieldsAssign({ _tag: Schema.tag("Closed") }))
export const Moved = Base.pipe(Schema.fieldsAssign({ _tag: Schema.tag("Moved"), ...extra }))
export const Merged = Base.pipe(Schema.fieldsAssign({
  _tag: Schema.tag("Merged"),
  into: Schema.Int
}))

const stamped = <S extends Schema.Top>(schema: S): SchemaCompat.Extended<S, typeof Base> => SchemaCompat.extend(schema, Base)
export const Stamped = stamped(Named)
export const StampedId = SchemaCompat.pick(Stamped, ["id"])

export const observePaths = () =>
  Result.match(Schema.decodeUnknownResult(Stamped, { errors: "all" })({ full_name: 1, id: "x" }), {
    onFailure: (error) => SchemaCompat.listIssues(error).map(({ path }) => path.join()),
    onSuccess: () => []
  })

const Started = Schema.Struct({ startsAt: Schema.DateFromString }).pipe(SchemaCompat.encodeKeys({ startsAt: "starts_at" }))
const ending = <A, I>(schema: Schema.Codec<A, I>) => SchemaCompat.extend(schema, Schema.Struct({ ends: Schema.DateFromString }))

export const observeBothSides = () =>
  Result.match(Schema.decodeUnknownResult(ending(Started), { errors: "all" })({ starts_at: "x", ends: "y" }), {
    onFailure: (error) => SchemaCompat.listIssues(error).map(({ path }) => path.join()),
    onSuccess: () => []
  })
