import { Schema } from "effect"

const Pin = Schema.Struct({ code: Schema.Int })
const assertPin: Schema.Schema.ToAsserts<typeof Pin> = Schema.asserts(Pin)

const codeOf = (input: unknown) => {
  try {
    assertPin(input, { onExcessProperty: "error" })
    return input.code
  } catch {
    return null
  }
}

export const observeCodes = () => [{ code: 1 }, { code: "1" }, { code: 1, more: 2 }].map(codeOf)
