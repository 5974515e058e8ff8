// 0.60.7
import * as AST from "effect/SchemaAST"
// TODO(schema-codemod): @effect/schema/Format: Replace what is still taken from it, and remove this statement.
import * as Format from "@effect/schema/Format"
import * as S from "effect/Schema"

// TODO(schema-codemod): @effect/schema/Schema.negateBigDecimal: Use `Schema.transform` with `BigDecimal.negate` in both directions.
export const negated = () => S.negateBigDecimal(S.BigDecimal)
// TODO(schema-codemod): @effect/schema/AST.appendRestElement: Replace it with your own code, or with the nearest export of effect 3.
export const appended = (tuple: AST.TupleType) => AST.appendRestElement(tuple, S.String.ast)
// TODO(schema-codemod): @effect/schema/Format.formatUnknown: Replace it with your own code, or with the nearest export of effect 3.
export const shown = () => Format.formatUnknown(1)
// TODO(schema-codemod): @effect/schema/Schema: Check those members against effect 3: many were renamed, or take other arguments.
export const byName = (name: "string" | "number") => S[name]
