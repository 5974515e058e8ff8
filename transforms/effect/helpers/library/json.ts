import { Schema } from "effect"

/**
 * Hides a schema from `Schema.toCodecJson`, which effect 4 applies to bodies, messages and stores. What the schema
 * encodes then goes to `JSON.stringify` as it is: `undefined` leaves its key out, and a `Redacted` stays redacted.
 */
export const plainJson = <S extends Schema.Top>(schema: S): Schema.decodeTo<S, Schema.Any> =>
  Schema.Any.pipe(Schema.decodeTo(schema))
