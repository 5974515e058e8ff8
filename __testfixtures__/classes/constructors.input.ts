import { Schema } from "effect"

const unchecked = { disableValidation: true }

export class Tag extends Schema.Class<Tag>("Tag")({ label: Schema.NonEmptyString }) {
  constructor(props: { readonly label: string }, options?: Schema.MakeOptions) {
    super({ label: props.label.trim() }, options)
  }
}

export class Gone extends Schema.TaggedError<Gone>("app/Gone")("Gone", { message: Schema.String }) {
  get isFatal() {
    return false
  }
}

export const observe = () => [
  Tag.make({ label: " a " }).label,
  new Tag({ label: "" }, unchecked).label,
  new Tag({ label: "" }, true).label,
  new Gone({ message: "m" }).name,
  Gone._tag
]

class Opened extends Schema.TaggedClass<Opened>()("Opened", { id: Schema.Int }) {}
class Closed extends Schema.TaggedClass<Closed>()("Closed", { id: Schema.Int }) {}
const close = (ticket: Opened) => new Closed({ ...ticket })

export const observeRetagged = () => close(new Opened({ id: 1 }))

class Code extends Schema.Class<Code>("Code")({ text: Schema.NonEmptyString }) {}
const makeCode = (...args: ConstructorParameters<typeof Code>) => new Code(...args)

export const observeThroughWrapper = () => makeCode({ text: "" }, { disableValidation: true }).text
