import { Schema } from "effect"

const Row = Schema.Struct({ id: Schema.Int })

export const keep = Schema.decodeUnknownSync(Row, { onExcessProperty: "preserve" })
export const ordered = Schema.decodeUnknownSync(Row, { propertyOrder: "original" })
export const layout = { propertyOrder: ["id"], exact: true }
