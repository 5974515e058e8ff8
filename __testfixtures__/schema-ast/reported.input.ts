import { Schema, SchemaAST } from "effect"

export const titleOf = (schema: Schema.Schema.Any) => SchemaAST.getTitleAnnotation(schema.ast)

export const depthOf = (ast: SchemaAST.AST): number =>
  SchemaAST.isRefinement(ast) || ast._tag === "Transformation" ? 1 + depthOf(ast.from) : 0
