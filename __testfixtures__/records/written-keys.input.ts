import { Schema } from "effect"

const Sku: Schema.Schema<`sku-${number}`> = Schema.TemplateLiteral("sku-", Schema.Number)
const Shelf: Schema.Schema<"top" | "low"> = Schema.Literal("top", "low")
const countsBy = <K extends string>(key: Schema.Schema<K>) => Schema.Record({ key, value: Schema.Int })

export const Prices = Schema.Record({ key: Sku, value: Schema.NumberFromString })
export const Loads = countsBy(Shelf)
export const Mixed = Schema.Struct({ total: Schema.Int }, { key: Sku, value: Schema.Int })
export const observeEmpty = () => Schema.Record({ key: Schema.String, value: Schema.Int }).make()
