// 0.64.20
import * as ArrayFormatter from "@effect/schema/ArrayFormatter"
import type { ParseError } from "@effect/schema/ParseResult"
import * as S from "@effect/schema/Schema"
import * as Effect from "effect/Effect"

const decode = S.decodeUnknown(S.string)
const tagOf = ({ error }: ParseError) => error._tag

export const caught = Effect.runSync(decode(1).pipe(Effect.catchAll((failure) => Effect.succeed(failure.error._tag))))
export const tag = Effect.runSync(Effect.catchTag(decode(1), "ParseError", (failure) => Effect.succeed(tagOf(failure))))
export const paths = (failure: ParseError) => ArrayFormatter.formatIssue(failure.error).map(({ path }) => path)
export const own = ((state: { error: string }) => state.error)({ error: "kept" })
