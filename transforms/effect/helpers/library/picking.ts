import { Schema, SchemaAST, type Types } from "effect"
import { converting } from "./containers"
import { conversionOf, declaredKeys } from "./extending"
import { opened, requiredField, type Reshaped, schemaOf, type Typed, unsupported } from "./reshaping"

/** The struct, or each struct of a union. */
const structsIn = (schema: SchemaAST.AST): Array<SchemaAST.Objects> => {
  const ast = opened(schema)
  if (SchemaAST.isSuspend(ast)) return structsIn(ast.thunk())
  if (SchemaAST.isUnion(ast)) return ast.types.flatMap(structsIn)
  return SchemaAST.isObjects(ast) ? [ast] : unsupported("pick, omit or keyof", ast)
}

/** The field of that name, or else the value of the narrowest index signature that takes the name. */
const fieldAt = ({ propertySignatures, indexSignatures }: SchemaAST.Objects, key: PropertyKey) => {
  const indexes = indexSignatures.filter(({ parameter }) => Schema.is(schemaOf(parameter))(key))
  const field =
    propertySignatures.find(({ name }) => name === key) ??
    indexes.find(({ parameter }) => SchemaAST.isTemplateLiteral(parameter)) ??
    indexes[0]
  return field?.type ?? SchemaAST.never
}

const commonKeys = (structs: ReadonlyArray<SchemaAST.Objects>): Array<PropertyKey> =>
  structs.map(declaredKeys).reduce((common, keys) => common.filter((key) => keys.includes(key)))

/** The keys that a renaming makes these from. It is run on an object that holds each key's name. */
const keysBefore = (link: SchemaAST.Link, keys: ReadonlyArray<PropertyKey>): Array<PropertyKey> => {
  const stored = commonKeys(structsIn(link.to))
  const moved = Schema.decodeSync(conversionOf(link))(Object.fromEntries(stored.map((key) => [key, key])))
  return stored.filter((name) => keys.some((key) => moved[key] === name))
}

const picked = (ast: SchemaAST.AST, keys: ReadonlyArray<PropertyKey>): SchemaAST.AST => {
  const [struct, ...others] = structsIn(ast)
  if (!struct || others.length > 0) {
    const fieldOf = (key: PropertyKey) => requiredField(structsIn(ast).map((member) => fieldAt(member, key)))
    return new SchemaAST.Objects(
      keys.map((key) => new SchemaAST.PropertySignature(key, fieldOf(key))),
      []
    )
  }
  const names = new Set([...declaredKeys(struct).filter((key) => keys.includes(key)), ...keys])
  const links: Array<SchemaAST.Link> = []
  let kept = keys
  for (const link of struct.encoding ?? []) {
    kept = keysBefore(link, kept)
    links.push(new SchemaAST.Link(picked(link.to, kept), link.transformation))
  }
  return new SchemaAST.Objects(
    [...names].map((name) => new SchemaAST.PropertySignature(name, fieldAt(struct, name))),
    [],
    undefined,
    undefined,
    links[0] && [links[0], ...links.slice(1)]
  )
}

/** As in TypeScript's `Omit`, index signatures swallow the other keys. */
const omitted = (ast: SchemaAST.AST, keys: ReadonlyArray<PropertyKey>): SchemaAST.AST => {
  const structs = structsIn(ast)
  const indexes = (structs.length === 1 && structs[0]?.indexSignatures) || []
  const takesAnyText = indexes.some(({ parameter }) => SchemaAST.isString(parameter))
  const widest = indexes.filter(({ parameter }) => !takesAnyText || !SchemaAST.isTemplateLiteral(parameter))
  const others = commonKeys(structs).filter((key) => !keys.includes(key))
  return widest.length > 0 ? new SchemaAST.Objects([], widest) : picked(ast, others)
}

/** `.mapFields(Struct.pick(keys))` for a union, a record, or a struct whose type does not show its fields. */
export const pick = <S extends Schema.Constraint, const Keys extends ReadonlyArray<keyof S["Type"]>>(
  schema: S,
  keys: Keys
) =>
  Schema.make<
    Reshaped<
      S,
      Types.Simplify<Pick<S["Type"], Keys[number]>>,
      Types.Simplify<Pick<S["Encoded"], Keys[number] & keyof S["Encoded"]>>
    >
  >(picked(schema.ast, keys))

/** `.mapFields(Struct.omit(keys))` for a union, a record, or a struct whose type does not show its fields. */
export const omit = <S extends Schema.Constraint, const Keys extends ReadonlyArray<keyof S["Type"]>>(
  schema: S,
  keys: Keys
) =>
  Schema.make<
    Reshaped<S, Types.Simplify<Omit<S["Type"], Keys[number]>>, Types.Simplify<Omit<S["Encoded"], Keys[number]>>>
  >(omitted(schema.ast, keys))

/** A struct on the wire, and the value of one of its keys in memory. */
export const pluck = <S extends Schema.Constraint, const Key extends keyof S["Type"]>(schema: S, key: Key) => {
  const struct = picked(schema.ast, [key])
  const decoded = SchemaAST.toType(struct)
  const field = (SchemaAST.isObjects(decoded) && decoded.propertySignatures[0]?.type) || unsupported("pluck", struct)
  const isOptional = SchemaAST.isOptional(field)
  const { ast } = converting(
    Schema.make<Schema.Codec<Record<PropertyKey, unknown>>>(struct),
    Schema.Union(isOptional ? [schemaOf(field), Schema.Undefined] : [schemaOf(field)]),
    (fields) => fields[key],
    (value) => (isOptional && value === undefined ? {} : { [key]: value })
  )
  return Schema.make<Reshaped<S, S["Type"][Key], Types.Simplify<Pick<S["Encoded"], Key & keyof S["Encoded"]>>>>(ast)
}

/** The keys of a struct or record, symbols too, or those that all members of a union have. */
export const keyof = <S extends Schema.Constraint>(schema: S) => {
  const keysOf = (struct: SchemaAST.Objects) => [
    ...declaredKeys(struct).map((key) =>
      typeof key === "symbol" ? new SchemaAST.UniqueSymbol(key) : new SchemaAST.Literal(key)
    ),
    ...struct.indexSignatures.map(({ parameter }) => SchemaAST.toEncoded(parameter))
  ]
  const [keys = [], ...others] = structsIn(schema.ast).map(keysOf)
  const isCommon = (key: unknown) => others.every((more) => Schema.is(Schema.Union(more.map(schemaOf)))(key))
  const union = Schema.Union(keys.map(schemaOf))
  return Schema.make<Typed<Schema.Codec<keyof S["Type"]>>>(
    (others.length > 0 ? union.check(Schema.makeFilter(isCommon)) : union).ast
  )
}
