import { Schema } from "effect"

const Range = Schema.Struct({ low: Schema.Int, high: Schema.Int }).pipe(Schema.filter((range) => range.low <= range.high))
const Named = Schema.Struct({ name: Schema.String })
const Keyed = Schema.Struct({ ownerId: Schema.propertySignature(Schema.Int).pipe(Schema.fromKey("owner_id")) })

export const Plain = Schema.extend(Named, Schema.Struct({ size: Schema.Int }))
export const KeepsLeft = Range.pipe(Schema.extend(Named))
export const KeepsRight = Named.pipe(Schema.extend(Range))
export const Renamed = Schema.extend(Keyed, Named)
export const RenamedAndChecked = Schema.extend(Keyed, Range)
export const Each = Schema.extend(Schema.Union(Schema.TaggedStruct("A", {}), Schema.TaggedStruct("B", {})), Named)
export const Kinded = Named.pipe(Schema.attachPropertySignature("kind", "named"))
