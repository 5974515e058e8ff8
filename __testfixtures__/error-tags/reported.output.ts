import { Data, Effect, Schema } from "effect"

class HeaderError extends Data.TaggedError("ParseError") {}

export const read = (input: unknown) =>
  Effect.zip(Effect.fail(new HeaderError()), Schema.decodeUnknownEffect(Schema.Int)(input)).pipe(
    Effect.catchTag(["ParseError", "SchemaError"], () => Effect.void)
  )

export const readAll = (input: unknown) =>
  Effect.zip(Effect.fail(new HeaderError()), Schema.decodeUnknownEffect(Schema.Int)(input)).pipe(
    // TODO(schema-codemod): "ParseError": If Schema's error can arrive here, handle "SchemaError".
    Effect.catchTags({ ParseError: () => Effect.void })
  )

// TODO(schema-codemod): "ParseError": If Schema's error can arrive here, handle "SchemaError".
export const isBadRequest = (error: Error) => error.name === "ParseError"
