import { Schema } from "effect"

export class Timeout extends Schema.TaggedError<Timeout>()("Timeout", { message: Schema.String }) {
  constructor({ seconds }: { readonly seconds: number }) {
    super({ message: `no answer in ${seconds} s` })
  }
}

class Plain extends Schema.Class<Plain>("Plain")({ id: Schema.Number }) {}

export const messages = [Timeout.make({ seconds: 3 }).message, Plain.make({ id: 1 }).id]
