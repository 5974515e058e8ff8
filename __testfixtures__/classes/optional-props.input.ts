import { Schema } from "effect"

const Paging = Schema.Struct({ size: Schema.optionalWith(Schema.Int, { default: () => 10 }) })

const paging = (given?: { size?: number }) => Paging.make(given)

export const observePaging = () => [paging(), paging({ size: 2 })]
