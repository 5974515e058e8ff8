import { Schema, SchemaAST, type Types } from "effect"
import { exactOptional, missingAsUndefined, takesUndefined } from "./fields"

/** A schema with the services of `S`, and other types. */
export type Reshaped<S extends Schema.Constraint, Type, Encoded> = Schema.Codec<
  Type,
  Encoded,
  S["DecodingServices"],
  S["EncodingServices"]
>

export const schemaOf = (ast: SchemaAST.AST) => Schema.make<Schema.Top>(ast)

export const unsupported = (operation: string, ast: SchemaAST.AST): never => {
  throw new Error(`${operation} does not support this ${ast.encoding ? "transformed " : ""}${ast._tag} schema`)
}

/** The struct inside a class, or inside a schema that only adds parse options or a message. */
export const opened = (ast: SchemaAST.AST): SchemaAST.AST =>
  SchemaAST.isDeclaration(ast) && ast.typeParameters[0] ? opened(ast.typeParameters[0]) : ast

/** Changes each field and element, in each member of a union, and on the wire too if the keys are renamed there. */
const withEachField = (
  schema: SchemaAST.AST,
  field: (type: SchemaAST.AST) => SchemaAST.AST,
  rest: (types: ReadonlyArray<SchemaAST.AST>) => ReadonlyArray<SchemaAST.AST>
): SchemaAST.AST => {
  const ast = opened(schema)
  const inner = (part: SchemaAST.AST) => withEachField(part, field, rest)
  const links = ast.encoding?.map((link) => new SchemaAST.Link(inner(link.to), link.transformation)) ?? []
  const encoding = links[0] && ([links[0], ...links.slice(1)] as const)
  if (SchemaAST.isUnion(ast))
    return new SchemaAST.Union(ast.types.map(inner), ast.options, undefined, undefined, encoding)
  if (SchemaAST.isSuspend(ast)) return new SchemaAST.Suspend(() => inner(ast.thunk()))
  if (SchemaAST.isArrays(ast)) return new SchemaAST.Arrays(ast.isMutable, ast.elements.map(field), rest(ast.rest))
  if (!SchemaAST.isObjects(ast)) return schema
  return new SchemaAST.Objects(
    ast.propertySignatures.map(({ name, type }) => new SchemaAST.PropertySignature(name, field(type))),
    ast.indexSignatures.flatMap(({ parameter, type }) =>
      rest([type]).map((value) => new SchemaAST.IndexSignature(parameter, value))
    ),
    undefined,
    undefined,
    encoding
  )
}

const loosened = (ast: SchemaAST.AST, optional: (field: Schema.Top) => Schema.Top): SchemaAST.AST =>
  withEachField(
    ast,
    (type) => optional(schemaOf(type)).ast,
    (types) => (types.length === 0 ? [] : [new SchemaAST.Union([...types, Schema.Undefined.ast])])
  )

export type Loose<A> = { [Key in keyof A]?: A[Key] | undefined }

/** Every key optional, for unions, records, arrays, and structs whose type does not show their fields. */
export const partial = <S extends Schema.Constraint>(schema: S) =>
  Schema.make<Reshaped<S, Loose<S["Type"]>, Loose<S["Encoded"]>>>(loosened(schema.ast, Schema.optional))

/** Every key optional but never `undefined`, for unions, records, arrays, and structs whose type does not show their fields. */
export const partialExact = <S extends Schema.Constraint>(schema: S) =>
  Schema.make<Reshaped<S, Partial<S["Type"]>, Partial<S["Encoded"]>>>(loosened(schema.ast, exactOptional))

/** A required field that is one of these. If one takes `undefined`, a missing key is read as that. */
export const requiredField = (types: ReadonlyArray<SchemaAST.AST>): SchemaAST.AST => {
  const field = Schema.Union(types.map(schemaOf)).annotateKey(types[0]?.context?.annotations ?? {})
  return takesUndefined(SchemaAST.toEncoded(field.ast)) ? missingAsUndefined(field).ast : field.ast
}

/** Every key required, for unions, tuples, and structs whose type does not show their fields. */
export const required = <S extends Schema.Constraint>(schema: S) =>
  Schema.make<Reshaped<S, Required<S["Type"]>, Required<S["Encoded"]>>>(
    withEachField(
      schema.ast,
      (type) => (SchemaAST.isOptional(type) ? requiredField([type]) : type),
      (types) => types
    )
  )

/** The same schema without `readonly` in its types. `Schema.mutable` takes plain arrays only. */
export const mutable = <S extends Schema.Constraint>(schema: S) =>
  Schema.make<Reshaped<S, Types.Mutable<S["Type"]>, Types.Mutable<S["Encoded"]>>>(schema.ast)

/** `Schema.brand` for a name whose type is generic, which that one refuses. */
export const brand =
  <Name extends string>(identifier: Name) =>
  <S extends Schema.Top>(schema: S) =>
    Schema.make<Schema.brand<S["Rebuild"], Name>>(schema.ast, { schema, identifier })

export interface Typed<S extends Schema.Constraint> extends Schema.Bottom<
  S["Type"],
  S["Encoded"],
  S["DecodingServices"],
  S["EncodingServices"],
  SchemaAST.AST,
  Typed<S>
> {}

/** The same schema. A `Schema.Codec` does not say what `make` takes, so a struct would take anything for it, and `Record` refuses it as a key. */
export const typed = <S extends Schema.Constraint>(schema: S) => Schema.make<Typed<S>>(schema.ast)

export const withChanges = <A extends SchemaAST.AST>(ast: A, changes: Partial<A>): A =>
  Object.assign(Object.create(Object.getPrototypeOf(ast)), ast, changes)

/** The schema as it was before its last check. */
export const beforeLastCheck = <S extends Schema.Top>(schema: S): S["Rebuild"] => {
  const ast: SchemaAST.AST = schema.ast.checks ? schema.ast : opened(schema.ast)
  const [first, ...others] = (ast.checks ?? unsupported("beforeLastCheck", ast)).slice(0, -1)
  return schema.rebuild(withChanges(ast, { checks: first && [first, ...others] }))
}
