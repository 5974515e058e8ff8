import { Schema, SchemaAST } from "effect"

export const titleOf = (schema: Schema.Schema.Any) => SchemaAST.getTitleAnnotation(schema.ast)

export const depthOf = (ast: SchemaAST.AST): number =>
  SchemaAST.isRefinement(ast) || ast._tag === "Transformation" ? 1 + depthOf(ast.from) : 0

export function outline(ast: SchemaAST.AST): string {
  switch (ast._tag) {
    case "StringKeyword":
    case "NumberKeyword":
      return String(ast.annotations[SchemaAST.TitleAnnotationId] ?? "scalar")
    case "Enums":
      return ast.enums.map(([name]) => name).join(" | ")
    case "TupleType":
      return `${ast.isReadonly ? "readonly " : ""}[${ast.elements.map((each) => outline(each.type) + (each.isOptional ? "?" : ""))}]`
    case "TypeLiteral":
      return `{${fieldsOf(ast)}}`
    case "Suspend":
      return outline(ast.f())
    default:
      return "other"
  }
}

const fieldsOf = (ast: SchemaAST.TypeLiteral) =>
  ast.propertySignatures.map(
    (field) => `${field.isReadonly ? "readonly " : ""}${String(field.name)}${field.isOptional ? "?" : ""}: ${outline(field.type)}`
  )

export const isText = (schema: Schema.Schema.Any) => SchemaAST.isStringKeyword(SchemaAST.typeAST(schema.ast))

export function base(ast: SchemaAST.AST): SchemaAST.AST {
  return SchemaAST.isRefinement(ast) ? base(ast.from) : SchemaAST.isNeverKeyword(ast) ? SchemaAST.unknownKeyword : ast
}

// Another tree with the same tags.
export const isOwn = (node: { _tag: "TypeLiteral" | "Call" }) => node._tag === "TypeLiteral"

export const isAnnotated = (ast: SchemaAST.AST) => Reflect.ownKeys(ast.annotations).length > 0
