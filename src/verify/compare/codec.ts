// Runs one schema on one input, in either version.
import type * as Effect3 from "effect-v3"
import type * as Effect4 from "effect-v4"
import { Unavailable, describeError } from "../common/errors.js"
import { v3Issues, v4Issues, type Issues } from "./issues.js"
import type { V3, V4 } from "./library.js"

export type Outcome =
  | { readonly kind: "value"; readonly value: unknown }
  /** Both are put off, because most rejections are never shown. */
  | { readonly kind: "rejected"; readonly reason: () => string; readonly issues: () => Issues }
  /** `blocked`: it needs a service or a module that is not there, which says nothing about the schema. */
  | { readonly kind: "threw"; readonly reason: () => string; readonly blocked: boolean }

export type Run = (input: unknown, options?: { readonly errors: "all" }) => Promise<Outcome>

export interface Codec {
  readonly decode: Run
  readonly encode: Run
  /** Accepts the values of the schema's type, as `is` does. */
  readonly validate: Run
  readonly make: Run | undefined
  /** `new`, for a class. */
  readonly construct: Run | undefined
}

interface Constructors {
  readonly make?: (input: unknown) => unknown
  readonly identifier?: unknown
  new (input: unknown): unknown
}

function threw(error: unknown): Outcome {
  const blocked = error instanceof Unavailable || /Service not found/.test(describeError(error))
  return { kind: "threw", reason: () => describeError(error), blocked }
}

function constructorsOf(schema: unknown, failed: (error: unknown) => Outcome): Pick<Codec, "make" | "construct"> {
  const type = schema as Constructors
  const runner =
    (build: (input: unknown) => unknown): Run =>
    async (input) => {
      try {
        return { kind: "value", value: build(input) }
      } catch (error) {
        return failed(error)
      }
    }
  const isClass = typeof type === "function" && typeof type.identifier === "string"
  return {
    make: type.make && runner((input) => type.make?.(input)),
    construct: isClass ? runner((input) => new type(input)) : undefined
  }
}

export function v3Codec(v3: V3, schema: Effect3.Schema.Schema<unknown>): Codec {
  const { Cause, Effect, Either, Exit, ParseResult } = v3
  type Issue = Effect3.ParseResult.ParseIssue
  const rejected = (issue: Issue): Outcome => ({
    kind: "rejected",
    issues: () => v3Issues(v3, issue),
    reason() {
      // Of a union's complaints, the deepest are about the member that was meant.
      const depth = (place: string): number => place.split("[").length
      const all = [...v3Issues(v3, issue).complaints()].sort((a, b) => depth(b.place) - depth(a.place))
      const place = all[0]?.place
      const messages = all.filter((one) => one.place === place).map(({ message }) => message)
      const more = messages.length > 2 ? "; …" : ""
      return `${messages.slice(0, 2).map(describeError).join("; ")}${more}${place ? ` at ${place}` : ""}`
    }
  })
  const runner =
    (parse: (...args: Parameters<Run>) => Effect3.Effect.Effect<unknown, Issue>): Run =>
    async (input, options) => {
      try {
        const result = parse(input, options) as Effect3.Either.Either<unknown, Issue>
        const exit = Either.isEither(result)
          ? Exit.fromEither(result)
          : await Effect.runPromiseExit<unknown, Issue>(result)
        if (Exit.isSuccess(exit)) return { kind: "value", value: exit.value }
        const [issue] = Cause.failures(exit.cause)
        return issue ? rejected(issue) : threw(Cause.squash(exit.cause))
      } catch (error) {
        return threw(error)
      }
    }
  return {
    decode: runner(ParseResult.decodeUnknown(schema)),
    encode: runner(ParseResult.encodeUnknown(schema)),
    validate: runner(ParseResult.validate(schema)),
    ...constructorsOf(schema, (error) => (ParseResult.isParseError(error) ? rejected(error.issue) : threw(error)))
  }
}

export function v4Codec(v4: V4, schema: Effect4.Schema.Codec<unknown>): Codec {
  const { Cause, Effect, Exit, Schema, SchemaIssue, SchemaParser } = v4
  type Issue = Effect4.SchemaIssue.Issue
  const rejected = (issue: Issue): Outcome => ({
    kind: "rejected",
    issues: () => v4Issues(v4, issue),
    reason: () => describeError(new Schema.SchemaError(issue))
  })
  const runner = (create: () => (...args: Parameters<Run>) => Effect4.Effect.Effect<unknown, Issue>): Run => {
    let parse: ReturnType<typeof create> | undefined
    return async (input, options) => {
      try {
        const result = (parse ??= create())(input, options)
        const exit = Exit.isExit(result) ? result : await Effect.runPromiseExit(result)
        if (Exit.isSuccess(exit)) return { kind: "value", value: exit.value }
        const issue = exit.cause.reasons.find(Cause.isFailReason)?.error as Issue | undefined
        return issue ? rejected(issue) : threw(Cause.squash(exit.cause))
      } catch (error) {
        return threw(error)
      }
    }
  }
  return {
    decode: runner(() => SchemaParser.decodeUnknownEffect(schema)),
    encode: runner(() => SchemaParser.encodeUnknownEffect(schema)),
    validate: runner(() => SchemaParser.decodeUnknownEffect(Schema.toType(schema))),
    ...constructorsOf(schema, (error) =>
      error instanceof Error && SchemaIssue.isIssue(error.cause) ? rejected(error.cause) : threw(error)
    )
  }
}
