import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

class Queued extends Schema.TaggedClass<Queued>()("Queued", { job: Schema.String }) {}
class Running extends Schema.TaggedClass<Running>()("Running", { job: Schema.String, pid: Schema.Int }) {
  restarted() {
    return new Running({ ...this, pid: 0 })
  }
}
class Done extends Schema.TaggedClass<Done>()("Done", { job: Schema.String }) {}
const Stored = Schema.TaggedStruct("Stored", { job: Schema.String })

export const start = (from: { readonly job: string }) =>
  Running.make({
    ...from,
    _tag: "Running",
    pid: 7
  })

const defaults = { job: "none" }

export const observeStates = () => [
  [new Queued({ job: "a" })].map(start).map((running) => running.restarted()),
  new Done({ ...new Queued({ job: "b" }), _tag: "Done" }),
  Done.make({ ...Schema.decodeSync(Stored)({ _tag: "Stored", job: "c" }), _tag: "Done" }),
  new Queued({ ...defaults })
]

export class Slot extends Schema.Class<Slot>("Slot")(Schema.Struct({ hour: Schema.Int }).pipe(SchemaCompat.parseWith({ onExcessProperty: "error" })), { title: "Slot" }) {}
export class Shift extends Schema.Class<Shift>("Shift")({ hour: Schema.Int }, { title: "Shift" }) {}

interface Crew {
  readonly size: number
}
const Crew: Schema.Codec<Crew> = Schema.Struct({ size: Schema.Int })
export class Roster extends Schema.Class<Roster>("Roster")({ Crew: SchemaCompat.typed(Crew), spare: Schema.Array(SchemaCompat.typed(Crew)) }) {}

// @ts-expect-error
export const mistyped = () => new Roster({ Crew: { size: 1 }, spare: [2] })
