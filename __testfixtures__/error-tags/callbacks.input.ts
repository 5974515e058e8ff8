import { Schema } from "effect"

const statusOf = (handle: () => unknown) => {
  try {
    handle()
    return 200
  } catch (error) {
    return error instanceof Error && error.name === "ParseError" ? 400 : 500
  }
}

export const observeStatus = () => statusOf(() => Schema.decodeUnknownSync(Schema.Int)("a"))
