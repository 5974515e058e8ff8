// 0.64.20
import * as S from "@effect/schema/Schema"

export const Amount = S.bigint
export const Key = S.symbolFromSelf
export const Done = S.exit({ failure: S.never, success: S.void })
export const Token = S.Secret
export type Text = typeof S.string

const { struct, nullable } = S
export const Row = struct({ id: nullable(S["number"]) })
export const shadowed = (S: { string: number; toString(): string }) => [S.string, S.toString()]
