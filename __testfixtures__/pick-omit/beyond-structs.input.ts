import { pipe, Schema, Struct } from "effect"

const Animal = Schema.Union(
  Schema.Struct({ kind: Schema.Literal("cat"), born: Schema.Date, chip: Schema.optional(Schema.String), lives: Schema.Int }),
  Schema.Struct({ kind: Schema.Literal("dog"), born: Schema.Date, chip: Schema.String, breed: Schema.String })
)
export const Summary = Animal.pipe(Schema.pick("kind", "chip"))
export const Ageless = pipe(Animal, Schema.omit("born"))
export const Birthday = Schema.pluck(Animal, "born")
export const Loose = Summary.pipe(Schema.partial)

class Cage extends Schema.TaggedClass<Cage>()("Cage", { size: Schema.NumberFromString, note: Schema.Unknown }) {}
class Tank extends Schema.TaggedClass<Tank>()("Tank", { size: Schema.NumberFromString, litres: Schema.Int }) {}
export const Housing = Schema.Union(Cage, Tank).pipe(Schema.pick("_tag", "size"))

export const Stock = Schema.Record({ key: Schema.String, value: Schema.NumberFromString }).pipe(Schema.pick("hay", "seed"))
export const Open = Schema.Struct({ id: Schema.String }, { key: Schema.String, value: Schema.String }).pipe(Schema.omit("id"))

const withoutId = <A extends { readonly id: string }, I extends { readonly id: string }>(row: Schema.Schema<A, I>) =>
  row.pipe(Schema.omit("id"))
export const Draft = withoutId(
  Schema.Struct({ id: Schema.String, fedAt: Schema.propertySignature(Schema.Date).pipe(Schema.fromKey("fed_at")) })
)

export class Pen extends Schema.TaggedClass<Pen>()("Pen", { ...Struct.omit(Cage.fields, "_tag", "size"), extra: Schema.Any }) {}
export const Sized = Schema.Struct(pipe(Tank.fields, Struct.pick("size")))
const { _tag, ...tankFields } = Tank.fields
export const Bowl = Schema.required(Schema.Struct({ ...tankFields, lid: Schema.optional(Schema.Boolean) }))
export const observeTag = () => Schema.is(Schema.Struct({ _tag }))({ _tag: "Tank" })
