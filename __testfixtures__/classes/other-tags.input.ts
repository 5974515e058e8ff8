import { Schema } from "effect"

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
    pid: 7
  })

const defaults = { job: "none" }

export const observeStates = () => [
  [new Queued({ job: "a" })].map(start).map((running) => running.restarted()),
  new Done(new Queued({ job: "b" })),
  Done.make(Schema.decodeSync(Stored)({ _tag: "Stored", job: "c" })),
  new Queued({ ...defaults })
]

export class Slot extends Schema.Class<Slot>("Slot")({ hour: Schema.Int }, [
  { title: "Slot" },
  undefined,
  { parseOptions: { onExcessProperty: "error" } }
]) {}
export class Shift extends Schema.Class<Shift>("Shift")({ hour: Schema.Int }, [{ title: "Shift" }]) {}

interface Crew {
  readonly size: number
}
const Crew: Schema.Schema<Crew> = Schema.Struct({ size: Schema.Int })
export class Roster extends Schema.Class<Roster>("Roster")({ Crew, spare: Schema.Array(Crew) }) {}

// @ts-expect-error
export const mistyped = () => new Roster({ Crew: { size: 1 }, spare: [2] })
