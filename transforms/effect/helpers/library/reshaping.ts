import { Effect, Predicate, Schema, SchemaAST, SchemaGetter, SchemaParser, type Types } from "effect"
import { converting } from "./containers"

/** A schema with the services of `S`, and other types. */
export type Reshaped<S extends Schema.Constraint, Type, Encoded> = Schema.Codec<
  Type,
  Encoded,
  S["DecodingServices"],
  S["EncodingServices"]
>

const schemaOf = (ast: SchemaAST.AST) => Schema.make<Schema.Top>(ast)

const unsupported = (operation: string, ast: SchemaAST.AST): never => {
  throw new Error(`${operation} does not support this ${ast.encoding ? "transformed " : ""}${ast._tag} schema`)
}

/** For schemas that transform, such as structs with renamed keys: each reads the whole input, and the results are merged. */
const sideBySide = (left: SchemaAST.AST, right: SchemaAST.AST): SchemaAST.AST => {
  const both = (parser: typeof SchemaParser.decodeUnknownEffect<Schema.Codec<unknown>>) =>
    SchemaGetter.transformEffect((input: unknown, options) =>
      Effect.map(
        Effect.forEach([left, right], (ast) =>
          parser(Schema.make(ast))(input, { ...options, onExcessProperty: "ignore" })
        ),
        ([first, second]) => (Predicate.isObject(first) && Predicate.isObject(second) ? { ...first, ...second } : first)
      )
    )
  const side = (project: (ast: SchemaAST.AST) => SchemaAST.AST) => schemaOf(intersect(project(left), project(right)))
  return side(SchemaAST.toEncoded).pipe(
    Schema.decodeTo(side(SchemaAST.toType), {
      decode: both(SchemaParser.decodeUnknownEffect),
      encode: both(SchemaParser.encodeUnknownEffect)
    })
  ).ast
}

const intersect = (left: SchemaAST.AST, right: SchemaAST.AST): SchemaAST.AST => {
  if (left === right) return left
  if (left.encoding || right.encoding) return sideBySide(left, right)
  const checks =
    left.checks && right.checks ? ([...left.checks, ...right.checks] as const) : (left.checks ?? right.checks)
  const context = SchemaAST.isOptional(left) ? right.context : left.context
  if (SchemaAST.isUnion(left))
    return new SchemaAST.Union(
      left.types.map((member) => intersect(member, right)),
      left.options,
      undefined,
      left.checks,
      undefined,
      context
    )
  if (SchemaAST.isSuspend(left))
    return new SchemaAST.Suspend(() => intersect(left.thunk(), right), undefined, undefined, undefined, context)
  if (SchemaAST.isUnion(right) || SchemaAST.isSuspend(right)) return intersect(right, left)
  if (!SchemaAST.isObjects(left) || !SchemaAST.isObjects(right)) {
    const accepts = Schema.is(schemaOf(right))
    return schemaOf(left).check(Schema.makeFilter((value) => accepts(value))).ast
  }
  const fields = new Map(left.propertySignatures.map(({ name, type }) => [name, type]))
  for (const { name, type } of right.propertySignatures) fields.set(name, intersect(fields.get(name) ?? type, type))
  const properties = [...fields].map(([name, type]) => new SchemaAST.PropertySignature(name, type))
  return new SchemaAST.Objects(
    properties,
    [...left.indexSignatures, ...right.indexSignatures],
    undefined,
    checks,
    undefined,
    context
  )
}

/** What both schemas accept. Unlike `Schema.fieldsAssign`, it keeps the checks of both, and takes unions, records and renamed keys. */
export const extend = <Self extends Schema.Constraint, That extends Schema.Constraint>(self: Self, that: That) =>
  Schema.make<Reshaped<Self | That, Self["Type"] & That["Type"], Self["Encoded"] & That["Encoded"]>>(
    intersect(self.ast, that.ast)
  )

const keeping = (ast: SchemaAST.AST, keep: (key: PropertyKey) => boolean): SchemaAST.AST => {
  // A class has its struct as its one type parameter.
  const struct = SchemaAST.isDeclaration(ast) ? ast.typeParameters[0] : SchemaAST.isSuspend(ast) ? ast.thunk() : ast
  if (!struct || !SchemaAST.isObjects(struct) || struct.encoding) return unsupported("pick or omit", ast)
  return new SchemaAST.Objects(
    struct.propertySignatures.filter(({ name }) => keep(name)),
    []
  )
}

/** `.mapFields(Struct.pick(keys))` for a struct whose type does not show its fields. */
export const pick = <
  S extends Schema.Constraint,
  const Keys extends ReadonlyArray<keyof S["Type"] & keyof S["Encoded"]>
>(
  schema: S,
  keys: Keys
) =>
  Schema.make<
    Reshaped<S, Types.Simplify<Pick<S["Type"], Keys[number]>>, Types.Simplify<Pick<S["Encoded"], Keys[number]>>>
  >(keeping(schema.ast, (name) => keys.some((key) => key === name)))

/** `.mapFields(Struct.omit(keys))` for a struct whose type does not show its fields. */
export const omit = <
  S extends Schema.Constraint,
  const Keys extends ReadonlyArray<keyof S["Type"] & keyof S["Encoded"]>
>(
  schema: S,
  keys: Keys
) =>
  Schema.make<
    Reshaped<S, Types.Simplify<Omit<S["Type"], Keys[number]>>, Types.Simplify<Omit<S["Encoded"], Keys[number]>>>
  >(keeping(schema.ast, (name) => !keys.some((key) => key === name)))

const loosened = (ast: SchemaAST.AST, optional: (field: Schema.Top) => Schema.Top): SchemaAST.AST => {
  const field = (type: SchemaAST.AST) => optional(schemaOf(type)).ast
  const orUndefined = (type: SchemaAST.AST) => Schema.UndefinedOr(schemaOf(type)).ast
  if (ast.encoding) return unsupported("partial", ast)
  if (SchemaAST.isUnion(ast))
    return new SchemaAST.Union(
      ast.types.map((member) => loosened(member, optional)),
      ast.options
    )
  if (SchemaAST.isSuspend(ast)) return new SchemaAST.Suspend(() => loosened(ast.thunk(), optional))
  if (SchemaAST.isArrays(ast))
    return new SchemaAST.Arrays(ast.isMutable, ast.elements.map(field), ast.rest.map(orUndefined))
  if (!SchemaAST.isObjects(ast)) return ast
  return new SchemaAST.Objects(
    ast.propertySignatures.map(({ name, type }) => new SchemaAST.PropertySignature(name, field(type))),
    ast.indexSignatures.map(({ parameter, type }) => new SchemaAST.IndexSignature(parameter, orUndefined(type)))
  )
}

export type Loose<A> = { [Key in keyof A]?: A[Key] | undefined }

/** Every key optional, for unions, records, arrays, and structs whose type does not show their fields. */
export const partial = <S extends Schema.Constraint>(schema: S) =>
  Schema.make<Reshaped<S, Loose<S["Type"]>, Loose<S["Encoded"]>>>(loosened(schema.ast, Schema.optional))

/** Every key optional but never `undefined`, for unions, records, arrays, and structs whose type does not show their fields. */
export const partialExact = <S extends Schema.Constraint>(schema: S) =>
  Schema.make<Reshaped<S, Partial<S["Type"]>, Partial<S["Encoded"]>>>(loosened(schema.ast, Schema.optionalKey))

/** The same schema without `readonly` in its types. `Schema.mutable` takes plain arrays only. */
export const mutable = <S extends Schema.Constraint>(schema: S) =>
  Schema.make<Reshaped<S, Types.Mutable<S["Type"]>, Types.Mutable<S["Encoded"]>>>(schema.ast)

/** Adds a constant key when decoding, whatever the input has there, and removes it when encoding. */
export const attachPropertySignature =
  <const Key extends PropertyKey, const Value extends SchemaAST.LiteralValue | symbol>(key: Key, value: Value) =>
  <S extends Schema.Constraint>(schema: S) => {
    const constant: SchemaAST.LiteralValue | symbol = value
    const attached = Schema.Struct({
      [key]: typeof constant === "symbol" ? Schema.UniqueSymbol(constant) : Schema.Literal(constant)
    })
    const { ast } = converting(
      Schema.make<Schema.Codec<object>>(schema.ast),
      Schema.make<Schema.Codec<Record<PropertyKey, unknown>>>(intersect(SchemaAST.toType(schema.ast), attached.ast)),
      (fields) => ({ ...fields, [key]: value }),
      (fields) => {
        const rest = { ...fields }
        delete rest[key]
        return rest
      }
    )
    return Schema.make<Reshaped<S, S["Type"] & { readonly [K in Key]: Value }, S["Encoded"]>>(ast)
  }

/** A struct on the wire, and the value of one of its keys in memory. */
export const pluck = <S extends Schema.Constraint, const Key extends keyof S["Type"] & keyof S["Encoded"]>(
  schema: S,
  key: Key
) => {
  const struct = keeping(schema.ast, (name) => name === key)
  const decoded = SchemaAST.toType(struct)
  const field = (SchemaAST.isObjects(decoded) && decoded.propertySignatures[0]?.type) || unsupported("pluck", struct)
  const isOptional = SchemaAST.isOptional(field)
  const { ast } = converting(
    Schema.make<Schema.Codec<Record<PropertyKey, unknown>>>(struct),
    Schema.Union(isOptional ? [schemaOf(field), Schema.Undefined] : [schemaOf(field)]),
    (fields) => fields[key],
    (value) => (isOptional && value === undefined ? {} : { [key]: value })
  )
  return Schema.make<Reshaped<S, S["Type"][Key], Types.Simplify<Pick<S["Encoded"], Key>>>>(ast)
}

/** `Schema.brand` for a name whose type is generic, which that one refuses. */
export const brand =
  <Name extends string>(identifier: Name) =>
  <S extends Schema.Top>(schema: S) =>
    Schema.make<Schema.brand<S["Rebuild"], Name>>(schema.ast, { schema, identifier })
