// 0.64.20
import * as All from "@effect/schema"
import { type AST, Schema } from "@effect/schema"
import { union } from "@effect/schema/Schema"

export * from "@effect/schema"
export { struct, nullable as orNull, optional } from "@effect/schema/Schema"
export { union }
export const { literal } = Schema

export const tree: AST.AST = All.AST.typeAST(All.Schema.string.ast)
export const loaded = async () => (await import("@effect/schema/Schema")).number
export const later = () => import("@effect/schema/Schema").then((S) => S.isSchema(1))
