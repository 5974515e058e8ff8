// 0.64.20
import * as All from "effect"
import { type SchemaAST as AST, Schema } from "effect"
import { Union as union } from "effect/Schema"

export { SchemaAST as AST, Arbitrary, FastCheck, JSONSchema, ParseResult, Pretty, Schema } from "effect"
export { Struct as struct, NullOr as orNull, optional } from "effect/Schema"
export { union }
export const { Literal: literal } = Schema

export const tree: AST.AST = All.SchemaAST.typeAST(All.Schema.String.ast)
export const loaded = async () => (await import("effect/Schema")).Number
// TODO(schema-codemod): @effect/schema: Point it at effect, and migrate the code that uses it by hand.
export const later = () => import("@effect/schema/Schema").then((S) => S.isSchema(1))
