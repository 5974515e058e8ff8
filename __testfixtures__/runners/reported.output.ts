import { Schema } from "effect"

const Row = Schema.Struct({ id: Schema.Int })

// TODO(schema-codemod): ParseOptions: Drop the option, and wrap each struct in `Schema.StructWithRest(S, [Schema.Record(Schema.String, Schema.Unknown)])`.
export const keep = Schema.decodeUnknownSync(Row, { onExcessProperty: "preserve" })
// TODO(schema-codemod): ParseOptions: Drop the option, and check code that depends on key order.
export const ordered = Schema.decodeUnknownSync(Row, { propertyOrder: "original" })
export const layout = { propertyOrder: ["id"], exact: true }
