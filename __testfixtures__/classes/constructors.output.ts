import { Schema } from "effect"

const unchecked = { disableChecks: true }

export class Tag extends Schema.Class<Tag>("Tag")({ label: Schema.NonEmptyString }) {
  constructor(props: { readonly label: string }, options?: Schema.MakeOptions) {
    super({ label: props.label.trim() }, { disableChecks: options?.disableChecks })
  }
}

export class Gone extends Schema.TaggedError<Gone>("app/Gone")("Gone", { message: Schema.String }) {
  static {
    this.prototype.name = "Gone"
  }
  get isFatal() {
    return false
  }
}

export const observe = () => [
  new Tag({ label: " a " }).label,
  new Tag({ label: "" }, unchecked).label,
  new Tag({ label: "" }, { disableChecks: true }).label,
  new Gone({ message: "m" }).name,
  Gone.fields._tag.schema.literal
]

class Opened extends Schema.TaggedClass<Opened>()("Opened", { id: Schema.Int }) {}
class Closed extends Schema.TaggedClass<Closed>()("Closed", { id: Schema.Int }) {}
const close = (ticket: Opened) => new Closed({ ...ticket, _tag: "Closed" })

export const observeRetagged = () => close(new Opened({ id: 1 }))

class Code extends Schema.Class<Code>("Code")({ text: Schema.NonEmptyString }) {}
const makeCode = (...args: ConstructorParameters<typeof Code>) => new Code(...args)

export const observeThroughWrapper = () => makeCode({ text: "" }, { disableChecks: true }).text
