import { Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const Pin = Schema.Struct({ code: Schema.Int })
const assertPin: ReturnType<typeof SchemaCompat.asserts<typeof Pin>> = SchemaCompat.asserts(Pin)

const codeOf = (input: unknown) => {
  try {
    assertPin(input, { onExcessProperty: "error" })
    return input.code
  } catch {
    return null
  }
}

export const observeCodes = () => [{ code: 1 }, { code: "1" }, { code: 1, more: 2 }].map(codeOf)
