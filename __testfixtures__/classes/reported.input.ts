import { Schema } from "effect"

class Seat extends Schema.Class<Seat>("Seat")({ row: Schema.Int }) {}

export const encodeAll = () => Schema.encodeSync(Schema.Array(Seat))([{ row: 1 }])

export class FindSeat extends Schema.TaggedRequest<FindSeat>()("FindSeat", {
  payload: { row: Schema.Int },
  success: Seat,
  failure: Schema.Never
}) {}
