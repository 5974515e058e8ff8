// 0.60.7
import * as AST from "@effect/schema/AST"
import * as Format from "@effect/schema/Format"
import * as S from "@effect/schema/Schema"

export const negated = () => S.negateBigDecimal(S.BigDecimal)
export const appended = (tuple: AST.Tuple) => AST.appendRestElement(tuple, S.string.ast)
export const shown = () => Format.formatUnknown(1)
export const byName = (name: "string" | "number") => S[name]
