// Runs one schema on one input, in either version.
import type * as Effect3 from "effect-v3"
import type * as Effect4 from "effect-v4"
import { Unavailable, describeError } from "../errors.js"
import { write } from "./content.js"
import type { V3, V4 } from "./library.js"

export type Outcome =
  | { readonly kind: "value"; readonly value: unknown }
  /** `reason` is put off because most rejections are never shown. */
  | { readonly kind: "rejected"; readonly reason: () => string }
  /** `blocked`: it needs a service or a module that is not there, which says nothing about the schema. */
  | { readonly kind: "threw"; readonly reason: () => string; readonly blocked: boolean }

export type Run = (input: unknown) => Promise<Outcome>

export interface Codec {
  readonly decode: Run
  readonly encode: Run
}

function threw(error: unknown): Outcome {
  const blocked = error instanceof Unavailable || /Service not found/.test(describeError(error))
  return { kind: "threw", reason: () => describeError(error), blocked }
}

export function v3Codec(v3: V3, schema: Effect3.Schema.Schema<unknown>): Codec {
  const { Cause, Effect, Either, Exit, ParseResult } = v3
  type Issue = Effect3.ParseResult.ParseIssue
  const rejected = (issue: Issue): Outcome => ({
    kind: "rejected",
    reason() {
      // Of a union's complaints, the deepest are about the member that was meant.
      const all = ParseResult.ArrayFormatter.formatIssueSync(issue).sort((a, b) => b.path.length - a.path.length)
      const places = all.map(({ path }) => path.map((key) => `[${write(key)}]`).join(""))
      const messages = all.filter((_, index) => places[index] === places[0]).map(({ message }) => message)
      const more = messages.length > 2 ? "; …" : ""
      return `${messages.slice(0, 2).map(describeError).join("; ")}${more}${places[0] ? ` at ${places[0]}` : ""}`
    }
  })
  const runner =
    (parse: (input: unknown) => Effect3.Effect.Effect<unknown, Issue>): Run =>
    async (input) => {
      try {
        const result = parse(input) as Effect3.Either.Either<unknown, Issue>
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
  return { decode: runner(ParseResult.decodeUnknown(schema)), encode: runner(ParseResult.encodeUnknown(schema)) }
}

export function v4Codec(v4: V4, schema: Effect4.Schema.Codec<unknown>): Codec {
  const { Cause, Effect, Exit, Schema, SchemaParser } = v4
  const runner =
    (parse: (input: unknown) => Effect4.Effect.Effect<unknown, Effect4.SchemaIssue.Issue>): Run =>
    async (input) => {
      try {
        const result = parse(input)
        const exit = Exit.isExit(result) ? result : await Effect.runPromiseExit(result)
        if (Exit.isSuccess(exit)) return { kind: "value", value: exit.value }
        const issue = exit.cause.reasons.find(Cause.isFailReason)?.error as Effect4.SchemaIssue.Issue | undefined
        if (issue) return { kind: "rejected", reason: () => describeError(new Schema.SchemaError(issue)) }
        return threw(Cause.squash(exit.cause))
      } catch (error) {
        return threw(error)
      }
    }
  return {
    decode: runner((input) => SchemaParser.decodeUnknownEffect(schema)(input)),
    encode: runner((input) => SchemaParser.encodeUnknownEffect(schema)(input))
  }
}
