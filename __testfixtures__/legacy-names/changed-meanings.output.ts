// 0.64.20
import * as S from "effect/Schema"

export const Amount = S.BigInt
export const Key = S.SymbolFromSelf
export const Done = S.Exit({ failure: S.Never, success: S.Void, defect: S.Defect })
export const Token = S.Redacted(S.String)
export type Text = typeof S.String

export const Row = S.Struct({ id: S.NullOr(S.Number) })
export const shadowed = (S: { string: number; toString(): string }) => [S.string, S.toString()]
