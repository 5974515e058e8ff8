import {
  type Brand,
  Effect,
  Option,
  Order,
  RegExp as RegExps,
  Schema,
  SchemaAST,
  SchemaGetter,
  SchemaIssue
} from "effect"
import { converting } from "./containers"
import type { Reshaped } from "./reshaping"

/** `SchemaGetter.transform` for a function that was written under `strict: false`: its result is checked at run time only. */
export const looseTransform = <E>(convert: (input: E) => unknown): SchemaGetter.Getter<any, E> =>
  SchemaGetter.transform(convert)

/** `SchemaGetter.transformEffect` for a function that was written under `strict: false`: its result is checked at run time only. */
export const looseTransformEffect = <E, R = never>(
  convert: (input: E, options: SchemaAST.ParseOptions) => Effect.Effect<unknown, SchemaIssue.Issue, R>
): SchemaGetter.Getter<any, E, R> => SchemaGetter.transformEffect(convert)

/** Moves a value into the range when decoding, and rejects one outside it when encoding. */
export const clamp =
  <A>(order: Order.Order<A>, minimum: NoInfer<A>, maximum: NoInfer<A>) =>
  <S extends Schema.Constraint & { readonly Type: A }>(schema: S) => {
    const range = { minimum, maximum }
    const from = Schema.make<Schema.Codec<A>>(schema.ast)
    const to = Schema.toType(from).check(Schema.makeFilter((value) => Order.isBetween(order)(value, range)))
    return Schema.make<Schema.decodeTo<Schema.toType<S>, S>>(
      converting(from, to, Order.clamp(order)(range), (value) => value).ast,
      { from, to }
    )
  }

export type ArraySchema = Schema.Constraint & { readonly Type: ReadonlyArray<unknown> }

const itemOf = (schema: ArraySchema) => {
  const ast = SchemaAST.toType(schema.ast)
  return SchemaAST.isArrays(ast)
    ? Schema.Union([...ast.elements, ...ast.rest].map((item) => Schema.make<Schema.Top>(item)))
    : Schema.Unknown
}

/** An array on the wire, and its first item, if any, in memory. */
export const head = <S extends ArraySchema>(schema: S) => {
  const items = Schema.make<Schema.Codec<ReadonlyArray<unknown>>>(schema.ast)
  const { ast } = converting(items, Schema.Option(itemOf(schema)), Option.fromIterable, Option.toArray)
  return Schema.make<Reshaped<S, Option.Option<S["Type"][number]>, S["Encoded"]>>(ast)
}

/** An array on the wire, and its first item in memory. Without a fallback, an empty array is rejected. */
export const headOrElse = <S extends ArraySchema>(schema: S, fallback?: () => S["Type"][number]) => {
  const { ast } = Schema.make<Schema.Codec<ReadonlyArray<unknown>>>(schema.ast).pipe(
    Schema.decodeTo(itemOf(schema), {
      decode: SchemaGetter.transformEffect((items) =>
        items.length > 0
          ? Effect.succeed(items[0])
          : fallback
            ? Effect.sync(fallback)
            : Effect.fail(new SchemaIssue.InvalidValue({ expected: "a non-empty array" }))
      ),
      encode: SchemaGetter.transform((item) => [item])
    })
  )
  return Schema.make<Reshaped<S, S["Type"][number], S["Encoded"]>>(ast)
}

const patternOf = (ast: SchemaAST.AST): string => {
  if (SchemaAST.isLiteral(ast)) return RegExps.escape(String(ast.literal))
  if (SchemaAST.isNumber(ast)) return String.raw`[+-]?\d*\.?\d+(?:[Ee][+-]?\d+)?`
  if (SchemaAST.isUnion(ast)) return `(?:${ast.types.map(patternOf).join("|")})`
  return SchemaAST.isTemplateLiteral(ast) ? ast.parts.map(patternOf).join("") : "[^]*?"
}

const fromText = (ast: SchemaAST.AST, text: string): unknown => {
  const matches = (member: SchemaAST.AST) => new RegExp(`^${patternOf(member)}$`).test(text)
  if (SchemaAST.isUnion(ast)) return fromText(ast.types.find(matches) ?? SchemaAST.string, text)
  return SchemaAST.isLiteral(ast) ? ast.literal : SchemaAST.isNumber(ast) ? Number(text) : text
}

/** Gives each string part as little as it can: "a.b.c" splits into "a" and "b.c". `Schema.TemplateLiteralParser` gives it the most. */
export const TemplateLiteralParser = <const Parts extends Schema.TemplateLiteral.Parts>(parts: Parts) => {
  const schemas = parts.map((part) => (Schema.isSchema(part) ? part : Schema.Literal(part as SchemaAST.LiteralValue)))
  const encoded = schemas.map(({ ast }) => SchemaAST.toEncoded(ast))
  const pattern = new RegExp(`^${encoded.map((ast) => `(${patternOf(ast)})`).join("")}$`)
  const { ast } = converting(
    Schema.String.check(Schema.isPattern(pattern)),
    Schema.make<Schema.Codec<ReadonlyArray<unknown>>>(Schema.Tuple(schemas).ast),
    (text) => encoded.map((part, index) => fromText(part, pattern.exec(text)?.[index + 1] ?? "")),
    (values) => values.join("")
  )
  return Schema.make<
    Reshaped<
      Schema.TemplateLiteralParser<Parts>,
      Schema.TemplateLiteralParser<Parts>["Type"],
      Schema.TemplateLiteralParser<Parts>["Encoded"]
    >
  >(ast)
}

/** `Schema.fromBrand` for a constructor whose brands are several, or are not named where it is used. */
export const fromBrands =
  <Branded extends Brand.Brand<any>>(constructor: Brand.Constructor<Branded>) =>
  <S extends Schema.Top>(schema: S) => {
    const check = Schema.makeFilter((value: Brand.Brand.Unbranded<Branded>) => {
      const result = constructor.result(value)
      return result._tag === "Success" || result.failure.issue
    })
    return Schema.make<Schema.refine<S["Type"] & Branded, S>>(
      Schema.make<Schema.Codec<Brand.Brand.Unbranded<Branded>>>(schema.ast).check(check).ast,
      { schema }
    )
  }
