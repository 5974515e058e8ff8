// What a program can see of a schema besides its decoded values. This module is migrated along with the schemas.
import { Either, ParseResult, Schema } from "effect"

type Any = Schema.Schema<any, any>

const distinct = (items: ReadonlyArray<string>) => [...new Set(items)].sort()

/** A path, as far as it leads into the input. Unlike v3, v4 names a union's tag for a value that is no object. */
function placeOf([key, ...rest]: ReadonlyArray<PropertyKey>, input: unknown): string {
  if (key === undefined || typeof input !== "object" || input === null) return ""
  return `.${String(key)}${placeOf(rest, Reflect.get(input, key))}`
}

/** The schemas' own messages start with "!". Stock wording is not compared. */
function complaints(result: Either.Either<unknown, ParseResult.ParseError>, input: unknown) {
  const issues = Either.isLeft(result) ? ParseResult.ArrayFormatter.formatErrorSync(result.left) : []
  return {
    paths: distinct(issues.map(({ path }) => placeOf(path, input))),
    messages: distinct(issues.flatMap(({ path, message }) => (message[0] === "!" ? `${placeOf(path, input)} ${message}` : [])))
  }
}

function attempt(run: () => unknown) {
  try {
    return run()
  } catch {
    return "rejected"
  }
}

/** A copy of a struct, and copies with one field spoilt. */
function copiesOf(value: unknown): Array<unknown> {
  if (typeof value !== "object" || value === null || Object.getPrototypeOf(value) !== Object.prototype) return [value]
  const keys = Object.keys(value).sort()
  return [{ ...value }, { ...value, extra: 1 }, ...keys.flatMap((key) => ["", 3].map((bad) => ({ ...value, [key]: bad })))]
}

export const probe = (
  schema: Any,
  decodeAll: (input: unknown) => Either.Either<unknown, ParseResult.ParseError>,
  inputs: ReadonlyArray<unknown>
) =>
  inputs.map((input) => {
    const decoded = decodeAll(input)
    const values = Either.isRight(decoded) ? copiesOf(decoded.right) : []
    const encode = Schema.encodeUnknownSync(schema)
    return {
      ...complaints(decoded, input),
      is: values.map((value) => Schema.is(schema)(value)),
      encoded: values.map((value) => attempt(() => encode(value)))
    }
  })

export const made = (schema: Any, make: (value: never) => unknown, inputs: ReadonlyArray<unknown>) =>
  inputs
    .flatMap((input) => Either.match(Schema.decodeUnknownEither(schema)(input), { onLeft: () => [], onRight: copiesOf }))
    .map((value) => attempt(() => Schema.encodeUnknownSync(schema)(make(value as never))))
