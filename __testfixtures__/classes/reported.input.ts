import { Either, Schema } from "effect"

class Seat extends Schema.Class<Seat>("Seat")({ row: Schema.Int }) {}

export const encodeAll = () => Schema.encodeSync(Schema.Array(Seat))([{ row: 1 }])

export class FindSeat extends Schema.TaggedRequest<FindSeat>()("FindSeat", {
  payload: { row: Schema.Int },
  success: Seat,
  failure: Schema.Never
}) {}

export class Booth extends Seat.extend<Booth>("Booth")({ size: Schema.Int }, [{ title: "Booth" }]) {}
export class Stall extends Schema.Class<Stall>("Stall")({ size: Schema.Int }, [{ title: "Stall" }]) {}

const Strict = Schema.Struct({ row: Schema.Int }).annotations({ parseOptions: { onExcessProperty: "error" } })
export const makeBox = () => Schema.Class<{ readonly row: number }>("Box")(Strict)

const complaintOf = (build: () => unknown) => {
  try {
    return build()
  } catch (error) {
    return String(error)
  }
}
export const complaint = () => complaintOf(() => new Seat({ row: 1.5 }))
export const attempt = () => Either.try({ try: () => Seat.make({ row: 1.5 }), catch: (error) => String(error) })

export class Aisle extends Schema.Class<Aisle>("Aisle")({ row: Schema.Int }, { parseOptions: { onExcessProperty: "error" } }) {}
