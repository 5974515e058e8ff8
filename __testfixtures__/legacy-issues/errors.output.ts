// 0.64.20
import type { ParseError } from "effect/ParseResult"
import * as ParseResult from "effect/ParseResult"
import * as S from "effect/Schema"
import * as Effect from "effect/Effect"

const decode = S.decodeUnknown(S.String)
const tagOf = ({ issue: error }: ParseError) => error._tag

export const caught = Effect.runSync(decode(1).pipe(Effect.catchAll((failure) => Effect.succeed(failure.issue._tag))))
export const tag = Effect.runSync(Effect.catchTag(decode(1), "ParseError", (failure) => Effect.succeed(tagOf(failure))))
export const paths = (failure: ParseError) => ParseResult.ArrayFormatter.formatIssueSync(failure.issue).map(({ path }) => path)
export const own = ((state: { error: string }) => state.error)({ error: "kept" })
