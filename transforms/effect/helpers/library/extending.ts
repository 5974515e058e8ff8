import { Effect, Predicate, Schema, SchemaAST, SchemaGetter, SchemaParser, Struct } from "effect"
import { converting } from "./containers"
import { opened, type Reshaped, schemaOf, unsupported, withChanges } from "./reshaping"

export type AnyObject = Record<PropertyKey, unknown>

/** A link's conversion alone, without the schemas on either side. */
export const conversionOf = ({ transformation }: SchemaAST.Link) =>
  Schema.make<Schema.Codec<AnyObject>>(
    new SchemaAST.Unknown(undefined, undefined, [new SchemaAST.Link(SchemaAST.unknown, transformation)])
  )

export const declaredKeys = (ast: SchemaAST.AST): Array<PropertyKey> =>
  SchemaAST.isObjects(ast) ? ast.propertySignatures.map(({ name }) => name) : []

/**
 * Extends a struct that is converted or has renamed keys. What `other` takes passes each conversion untouched.
 * It is decoded in the same step as the struct's fields, so that `errors: "all"` lists the issues of both.
 */
const pastConversions = (
  struct: SchemaAST.Objects,
  other: SchemaAST.AST,
  join: (own: SchemaAST.AST, other: SchemaAST.AST) => SchemaAST.AST
): SchemaAST.AST => {
  const links = struct.encoding ?? []
  const decodesLast = struct.propertySignatures.some(({ type }) => SchemaAST.toType(type) !== type)
  const passed = decodesLast ? SchemaAST.toEncoded(other) : SchemaAST.toType(other)
  const keysOf = (side: SchemaAST.AST) => declaredKeys(side).filter((key) => !declaredKeys(passed).includes(key))
  const passing = (
    parser: typeof SchemaParser.decodeUnknownEffect<Schema.Codec<AnyObject>>,
    link: SchemaAST.Link,
    from: SchemaAST.AST,
    to: SchemaAST.AST
  ) => {
    const convert = parser(conversionOf(link))
    const made = keysOf(to).filter((key) => !keysOf(from).includes(key))
    return SchemaGetter.transformEffect((input: AnyObject, options) =>
      Effect.map(convert(Struct.omit(input, made), options), (output): AnyObject => ({
        ...Struct.omit(input, keysOf(from)),
        ...output
      }))
    )
  }
  return [...links].reduce(
    (to, link) =>
      Schema.make<Schema.Codec<AnyObject>>(
        join(link.to, !decodesLast && link === links[links.length - 1] ? other : passed)
      ).pipe(
        Schema.decodeTo(Schema.make<Schema.Codec<AnyObject>>(to), {
          decode: passing(SchemaParser.decodeUnknownEffect, link, link.to, struct),
          encode: passing(SchemaParser.encodeUnknownEffect, link, struct, link.to)
        })
      ).ast,
    join(withChanges(struct, { encoding: undefined }), decodesLast ? other : passed)
  )
}

/** For a key that both sides have and one converts: each reads the whole input, and the results are merged. */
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
  if (left.annotations?.["intercepts"]) return intersect(opened(left), right)
  if (right.annotations?.["intercepts"]) return intersect(left, opened(right))
  if (left.encoding && SchemaAST.isObjects(left)) return pastConversions(left, right, intersect)
  if (right.encoding && SchemaAST.isObjects(right))
    return pastConversions(right, left, (own, other) => intersect(other, own))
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

/** What `extend` gives. */
export type Extended<Self extends Schema.Constraint, That extends Schema.Constraint> = Reshaped<
  Self | That,
  Self["Type"] & That["Type"],
  Self["Encoded"] & That["Encoded"]
>

/** What both schemas accept. Unlike `Schema.fieldsAssign`, it keeps the checks of both, and takes unions, records and renamed keys. */
export const extend = <Self extends Schema.Constraint, That extends Schema.Constraint>(self: Self, that: That) =>
  Schema.make<Extended<Self, That>>(intersect(self.ast, that.ast))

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
      Schema.make<Schema.Codec<AnyObject>>(intersect(SchemaAST.toType(schema.ast), attached.ast)),
      (fields) => ({ ...fields, [key]: value }),
      (fields) => {
        const rest = { ...fields }
        delete rest[key]
        return rest
      }
    )
    return Schema.make<Reshaped<S, S["Type"] & { readonly [K in Key]: Value }, S["Encoded"]>>(ast)
  }

export type Renamed<A, Names> = {
  [Key in keyof A as Key extends keyof Names ? (Names[Key] extends PropertyKey ? Names[Key] : Key) : Key]: A[Key]
}

type NewNames = { readonly [key: PropertyKey]: PropertyKey | undefined }

const withNewNames = (ast: SchemaAST.AST, names: NewNames): SchemaAST.AST => {
  if (SchemaAST.isSuspend(ast)) return new SchemaAST.Suspend(() => withNewNames(ast.thunk(), names))
  if (SchemaAST.isUnion(ast) && !ast.encoding)
    return new SchemaAST.Union(
      ast.types.map((member) => withNewNames(member, names)),
      ast.options
    )
  const type = SchemaAST.toType(opened(ast))
  if (!SchemaAST.isObjects(type) && !ast.encoding) return unsupported("rename", ast)
  if (!SchemaAST.isObjects(type)) return schemaOf(ast).pipe(Schema.decodeTo(schemaOf(withNewNames(type, names)))).ast
  const nameOf = (key: PropertyKey) => (Object.hasOwn(names, key) ? names[key] : undefined) ?? key
  const oldNames = Object.fromEntries(declaredKeys(type).map((key) => [nameOf(key), key]))
  const fields = type.propertySignatures.map((field) => new SchemaAST.PropertySignature(nameOf(field.name), field.type))
  return converting(
    Schema.make<Schema.Codec<AnyObject>>(ast),
    Schema.make<Schema.Codec<AnyObject>>(new SchemaAST.Objects(fields, type.indexSignatures)),
    Struct.renameKeys(Object.fromEntries(declaredKeys(type).map((key) => [key, nameOf(key)]))),
    Struct.renameKeys(oldNames)
  ).ast
}

/** Gives keys new names once decoded, in a union, or a struct that is converted or whose type does not show its fields. */
export const rename = <
  S extends Schema.Constraint,
  const Names extends { readonly [Key in keyof S["Type"]]?: PropertyKey }
>(
  schema: S,
  names: Names
) => Schema.make<Reshaped<S, Renamed<S["Type"], Names>, S["Encoded"]>>(withNewNames(schema.ast, names))
