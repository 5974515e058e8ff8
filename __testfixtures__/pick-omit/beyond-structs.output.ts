import { pipe, Schema, Struct } from "effect"
import * as SchemaCompat from "../schema-compat"

const Animal = Schema.Union([
  Schema.Struct({ kind: Schema.Literal("cat"), born: Schema.DateFromString, chip: Schema.optional(Schema.String), lives: Schema.Int }),
  Schema.Struct({ kind: Schema.Literal("dog"), born: Schema.DateFromString, chip: Schema.String, breed: Schema.String })
])
export const Summary = SchemaCompat.pick(Animal, ["kind", "chip"])
export const Ageless = SchemaCompat.omit(Animal, ["born"])
export const Birthday = SchemaCompat.pluck(Animal, "born")
export const Loose = SchemaCompat.partial(Summary)

class Cage extends Schema.TaggedClass<Cage>()("Cage", { size: SchemaCompat.NumberFromString, note: SchemaCompat.UnknownOrMissing }) {}
class Tank extends Schema.TaggedClass<Tank>()("Tank", { size: SchemaCompat.NumberFromString, litres: Schema.Int }) {}
export const Housing = SchemaCompat.pick(Schema.Union([Cage, Tank]), ["_tag", "size"])

export const Stock = SchemaCompat.pick(Schema.Record(Schema.String, SchemaCompat.NumberFromString), ["hay", "seed"])
export const Open = SchemaCompat.omit(Schema.StructWithRest(Schema.Struct({ id: Schema.String }), [Schema.Record(Schema.String, Schema.String)]), ["id"])

const withoutId = <A extends { readonly id: string }, I extends { readonly id: string }>(row: Schema.Codec<A, I>) =>
  SchemaCompat.omit(row, ["id"])
export const Draft = withoutId(
  Schema.Struct({ id: Schema.String, fedAt: Schema.DateFromString }).pipe(Schema.encodeKeys({ fedAt: "fed_at" }))
)

export class Pen extends Schema.TaggedClass<Pen>()("Pen", { ...Struct.omit(Cage.fields, ["_tag", "size"]), extra: SchemaCompat.AnyOrMissing }) {}
export const Sized = Schema.Struct(pipe(Tank.fields, Struct.pick(["size"])))
const { _tag, ...tankFields } = Tank.fields
export const Bowl = Schema.Struct({ ...tankFields, lid: Schema.optional(Schema.Boolean) }).mapFields(Struct.mapPick(["lid"], Schema.requiredKey)).mapFields(Struct.mapPick(["lid"], SchemaCompat.missingAsUndefined))
export const observeTag = () => Schema.is(Schema.Struct({ _tag }))({ _tag: "Tank" })
