// 0.60.7
import * as AST from "effect/SchemaAST"
import * as S from "effect/Schema"

export const Either = S.make<string | number, string | number>(AST.Union.make([new AST.Literal("a"), new AST.Literal(1)]))
export const facts = [AST.isTransformation(S.NumberFromString.ast), AST.typeAST(S.NumberFromString.ast)._tag]
