import { decodeUnknownOption, Literal, optionalWith, partial, partialWith, Struct } from "effect/Schema"
import type { Schema } from "effect/Schema"
import * as EffectSchema from "effect/Schema"

const Order = Struct({ kind: Literal("order"), lines: EffectSchema.Array(EffectSchema.Number), note: optionalWith(EffectSchema.String, { exact: true }) })
const order: Schema.Type<typeof Order> = { kind: "order", lines: [1] }

export const results = {
  order: [order, { ...order, note: undefined }].map((input) => decodeUnknownOption(Order)(input)),
  loose: decodeUnknownOption(partial(Struct({ number: EffectSchema.Number })))({ number: undefined }),
  exact: decodeUnknownOption(partialWith(Struct({ number: EffectSchema.Number }), { exact: true }))({ number: undefined })
}
