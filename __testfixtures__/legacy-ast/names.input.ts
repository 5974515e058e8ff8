// 0.60.7
import * as AST from "@effect/schema/AST"
import * as S from "@effect/schema/Schema"

export const Either = S.make<string | number, string | number>(AST.createUnion([AST.createLiteral("a"), AST.createLiteral(1)]))
export const facts = [AST.isTransform(S.NumberFromString.ast), AST.to(S.NumberFromString.ast)._tag]
