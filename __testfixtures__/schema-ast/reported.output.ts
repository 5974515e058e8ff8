import { Schema, SchemaAST } from "effect"
import * as SchemaCompat from "../schema-compat"

export const titleOf = (schema: Schema.Top) => SchemaCompat.getAnnotation<string>(schema.ast, "title")

export const depthOf = (ast: SchemaAST.AST): number =>
  // TODO(schema-codemod): SchemaAST: Port it to v4's `SchemaAST`; read annotations with `Schema.resolveAnnotations(schema)`.
  SchemaAST.isRefinement(ast) || ast._tag === "Transformation" ? 1 + depthOf(ast.from) : 0
