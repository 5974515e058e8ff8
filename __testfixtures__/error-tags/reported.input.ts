import { Data, Effect, Schema } from "effect"

class HeaderError extends Data.TaggedError("ParseError") {}

export const read = (input: unknown) =>
  Effect.zip(Effect.fail(new HeaderError()), Schema.decodeUnknown(Schema.Int)(input)).pipe(
    Effect.catchTag("ParseError", () => Effect.void)
  )

export const readAll = (input: unknown) =>
  Effect.zip(Effect.fail(new HeaderError()), Schema.decodeUnknown(Schema.Int)(input)).pipe(
    Effect.catchTags({ ParseError: () => Effect.void })
  )

export const isBadRequest = (error: Error) => error.name === "ParseError"
