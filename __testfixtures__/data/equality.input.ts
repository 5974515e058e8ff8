import { Equal, Schema } from "effect"

const Cell = Schema.Data(Schema.Struct({ row: Schema.Int }))

export const observe = () => Equal.equals(Schema.decodeSync(Cell)({ row: 1 }), Schema.decodeSync(Cell)({ row: 1 }))
