import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const Sku: Schema.Codec<`sku-${number}`> = Schema.TemplateLiteral(["sku-", Schema.Number])
const Shelf: Schema.Codec<"top" | "low"> = Schema.Literals(["top", "low"])
const countsBy = <K extends string>(key: Schema.Codec<K>) => Schema.Record(SchemaCompat.typed(key), Schema.Int)

export const Prices = Schema.Record(SchemaCompat.typed(Sku), SchemaCompat.NumberFromString)
export const Loads = countsBy(Shelf)
export const Mixed = Schema.StructWithRest(Schema.Struct({ total: Schema.Int }), [Schema.Record(SchemaCompat.typed(Sku), Schema.Int)])
export const observeEmpty = () => Schema.Record(Schema.String, Schema.Int).make({})
