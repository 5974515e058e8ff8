import { Schema, SchemaAST } from "effect"
import * as SchemaCompat from "../schema-compat"

export const titleOf = (schema: Schema.Top) => SchemaCompat.getAnnotation<string>(schema.ast, "title")

export const depthOf = (ast: SchemaAST.AST): number =>
  // TODO(schema-codemod): SchemaAST: Port it to v4's `SchemaAST`; read annotations with `Schema.resolveAnnotations(schema)`.
  SchemaAST.isRefinement(ast) || ast._tag === "Transformation" ? 1 + depthOf(ast.from) : 0

export function outline(ast: SchemaAST.AST): string {
  switch (ast._tag) {
    // TODO(schema-codemod): SchemaAST: Port it to v4's `SchemaAST`; read annotations with `Schema.resolveAnnotations(schema)`.
    case "String":
    case "Number":
      return String(SchemaAST.resolve(ast)?.["title"] ?? "scalar")
    case "Enum":
      return ast.enums.map(([name]) => name).join(" | ")
    case "Arrays":
      return `${!ast.isMutable ? "readonly " : ""}[${ast.elements.map((each) => outline(each) + (SchemaAST.isOptional(each) ? "?" : ""))}]`
    case "Objects":
      return `{${fieldsOf(ast)}}`
    case "Suspend":
      return outline(ast.thunk())
    default:
      return "other"
  }
}

// TODO(schema-codemod): SchemaAST: Port it to v4's `SchemaAST`; read annotations with `Schema.resolveAnnotations(schema)`.
const fieldsOf = (ast: SchemaAST.Objects) =>
  ast.propertySignatures.map(
    (field) => `${!field.type.context?.isMutable ? "readonly " : ""}${String(field.name)}${SchemaAST.isOptional(field.type) ? "?" : ""}: ${outline(field.type)}`
  )

// TODO(schema-codemod): SchemaAST: Port it to v4's `SchemaAST`; read annotations with `Schema.resolveAnnotations(schema)`.
export const isText = (schema: Schema.Top) => SchemaAST.isString(SchemaAST.toType(schema.ast))

export function base(ast: SchemaAST.AST): SchemaAST.AST {
  // TODO(schema-codemod): SchemaAST: Port it to v4's `SchemaAST`; read annotations with `Schema.resolveAnnotations(schema)`.
  return SchemaAST.isRefinement(ast) ? base(ast.from) : SchemaAST.isNever(ast) ? SchemaAST.unknown : ast
}

// Another tree with the same tags.
export const isOwn = (node: { _tag: "TypeLiteral" | "Call" }) => node._tag === "TypeLiteral"

// TODO(schema-codemod): SchemaAST: Port it to v4's `SchemaAST`; read annotations with `Schema.resolveAnnotations(schema)`.
export const isAnnotated = (ast: SchemaAST.AST) => Reflect.ownKeys(ast.annotations).length > 0
