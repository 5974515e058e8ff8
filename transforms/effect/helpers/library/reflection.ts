import { JsonSchema, Option, Schema, SchemaAST } from "effect"

export interface Field {
  readonly name: PropertyKey
  readonly type: SchemaAST.AST
  readonly isOptional: boolean
}

/** The fields of a struct or class, on its decoded side. Any other schema has none. */
export const getPropertySignatures = (ast: SchemaAST.AST): Array<Field> => {
  if (SchemaAST.isSuspend(ast)) return getPropertySignatures(ast.thunk())
  // A class has its struct as its one type parameter.
  const struct = SchemaAST.isDeclaration(ast) && ast.encoding ? ast.typeParameters[0] : ast
  return struct && SchemaAST.isObjects(struct)
    ? struct.propertySignatures.map(({ name, type }) => ({ name, type, isOptional: SchemaAST.isOptional(type) }))
    : []
}

/** An annotation of a field's key, or else of the schema's last check, the schema itself or its encoded side. */
export function getAnnotation<A = unknown>(key: string | symbol): (annotated: SchemaAST.AST | Field) => Option.Option<A>
export function getAnnotation<A = unknown>(annotated: SchemaAST.AST | Field, key: string | symbol): Option.Option<A>
export function getAnnotation(first: SchemaAST.AST | Field | string | symbol, key?: string | symbol): unknown {
  if (typeof first !== "object") return (annotated: SchemaAST.AST | Field) => getAnnotation(annotated, first)
  const ast = SchemaAST.isAST(first) ? first : first.type
  const holder = [
    ast.context?.annotations,
    SchemaAST.resolve(ast),
    ast.encoding && SchemaAST.resolve(SchemaAST.toEncoded(ast))
  ].find((annotations) => annotations && key && key in annotations)
  return holder && key ? Option.some(Reflect.get(holder, key)) : Option.none()
}

/** The JSON Schema of an AST, with closed objects. What it refers to is added to `definitions`, as `#/$defs/Name`. */
export const jsonSchemaFromAST = (
  ast: SchemaAST.AST,
  options: {
    readonly definitions: Record<string, JsonSchema.JsonSchema>
    readonly topLevelReferenceStrategy?: "skip" | "keep"
  }
): JsonSchema.JsonSchema => {
  const document = JsonSchema.toDocumentDraft07(
    Schema.toJsonSchemaDocument(Schema.make<Schema.Top>(ast), { onExcessProperty: "error" })
  )
  const text = JSON.stringify(document).replace(/"\$ref":"#\/definitions\//g, () => '"$ref":"#/$defs/')
  const { schema, definitions }: typeof document = JSON.parse(text)
  const top =
    options.topLevelReferenceStrategy === "skip"
      ? Object.keys(definitions).find((name) => schema["$ref"] === `#/$defs/${name}`)
      : undefined
  const isRecursive = text.split(`"#/$defs/${top}"`).length > 2
  for (const [name, definition] of Object.entries(definitions))
    if (name !== top || isRecursive) options.definitions[name] = definition
  return (top === undefined ? undefined : definitions[top]) ?? schema
}

/** One draft-07 schema with closed objects: the nearest that v4 comes to `JSONSchema.make`. */
export const toJsonSchema = (schema: Schema.Constraint): JsonSchema.JsonSchema => {
  const $defs = {}
  const root = jsonSchemaFromAST(schema.ast, { definitions: $defs })
  return { $schema: JsonSchema.META_SCHEMA_URI_DRAFT_07, ...(Object.keys($defs).length > 0 ? { $defs } : {}), ...root }
}
