import { array, decodeUnknownOption, literal, number, optional, partial, string, struct } from "@effect/schema/Schema"
import type { Schema } from "@effect/schema/Schema"

const Order = struct({ kind: literal("order"), lines: array(number), note: optional(string, { exact: true }) })
const order: Schema.To<typeof Order> = { kind: "order", lines: [1] }

export const results = {
  order: [order, { ...order, note: undefined }].map((input) => decodeUnknownOption(Order)(input)),
  loose: decodeUnknownOption(partial(struct({ number })))({ number: undefined }),
  exact: decodeUnknownOption(partial(struct({ number }), { exact: true }))({ number: undefined })
}
