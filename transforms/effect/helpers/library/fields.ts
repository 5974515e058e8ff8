import { Effect, Option, Schema, SchemaAST, SchemaGetter, SchemaIssue, SchemaParser, Struct } from "effect"

export interface MissingAsUndefined extends Struct.Lambda {
  <S extends Schema.Top>(schema: S): S["Rebuild"]
  readonly "~lambda.out": this["~lambda.in"] extends Schema.Top ? this["~lambda.in"]["Rebuild"] : never
}

/** A required field that reads a missing key as `undefined`. Without it, v4 fails with "Missing key". */
export const missingAsUndefined = Struct.lambda<MissingAsUndefined>((schema) => {
  const decoded = Schema.make<Schema.Unknown>(Schema.toType(schema).ast as Schema.Unknown["ast"])
  const field = Schema.optionalKey(Schema.make<Schema.Top>(schema.ast)).pipe(
    Schema.decodeTo(
      decoded.ast.context?.constructorDefault ? decoded : decoded.pipe(Schema.withConstructorDefault(Effect.undefined)),
      {
        decode: SchemaGetter.transformOptionalEffect((value, options) =>
          Option.isSome(value)
            ? Effect.succeed(value)
            : Effect.asSome(SchemaParser.decodeUnknownEffect(schema)(undefined, options))
        ),
        encode: SchemaGetter.transformOptional(Option.orElseSome(() => undefined))
      }
    )
  )
  return schema.rebuild(field.ast)
})

/** `Schema.Unknown` as a field whose key may be missing. */
export const UnknownOrMissing = missingAsUndefined(Schema.Unknown)

/** `Schema.Any` as a field whose key may be missing. */
export const AnyOrMissing = missingAsUndefined(Schema.Any)

export interface ExactOptional extends Struct.Lambda {
  <S extends Schema.Top>(schema: S): Schema.optionalKey<S>
  readonly "~lambda.out": this["~lambda.in"] extends Schema.Top ? Schema.optionalKey<this["~lambda.in"]> : never
}

/** Undoes `missingAsUndefined`, for a field that is used again in a record, in a tuple or under an optional key. */
export const plainField = <S extends Schema.Top>(field: S): S["Rebuild"] => {
  const stored = field.ast.encoding?.[0].to
  if (!stored || !SchemaAST.isOptional(stored) || SchemaAST.isOptional(field.ast)) return field.rebuild(field.ast)
  return field.rebuild(Schema.Union([Schema.make<Schema.Top>(stored)]).ast)
}

/** `Schema.optionalKey` for a field that reads a missing key as `undefined`. Here the key stays missing. */
export const exactOptional = Struct.lambda<ExactOptional>((schema) =>
  Schema.make(Schema.optionalKey(plainField(schema)).ast, { schema })
)

/** An optional field that reads `null` as a missing key. */
export const optionalNullable = <S extends Schema.Constraint>(schema: S) =>
  Schema.optional(Schema.NullOr(schema)).pipe(
    Schema.decodeTo(Schema.optional(Schema.toType(schema)), {
      decode: SchemaGetter.transformOptional(Option.filter((value) => value !== null)),
      encode: SchemaGetter.transform((value) => value)
    })
  )

/** An optional key that reads `null` as missing, and rejects `undefined`. */
export const optionalKeyNullable = <S extends Schema.Constraint>(schema: S) =>
  Schema.optionalKey(Schema.NullOr(schema)).pipe(
    Schema.decodeTo(Schema.optionalKey(Schema.toType(schema)), {
      decode: SchemaGetter.transformOptional(Option.filter((value) => value !== null)),
      encode: SchemaGetter.transform((value) => value)
    })
  )

export interface Defaulted<S extends Schema.Constraint, Wire extends Schema.Constraint> extends Schema.decodeTo<
  Schema.withConstructorDefault<Schema.toType<S> & Schema.WithoutConstructorDefault>,
  Wire
> {}

const defaulted = <S extends Schema.Constraint, Wire extends Schema.Constraint>(
  schema: S,
  wire: Wire,
  fallback: () => unknown,
  isBlank: (value: unknown) => boolean
): Defaulted<S, Wire> => {
  const to = Schema.make<Schema.Unknown>(Schema.toType(schema).ast as Schema.Unknown["ast"]).pipe(
    Schema.withConstructorDefault(Effect.sync(fallback))
  )
  const field = Schema.decodeTo<typeof to, Schema.Constraint>(to, {
    decode: SchemaGetter.transformOptional((value) =>
      Option.orElseSome(
        Option.filter(value, (given) => !isBlank(given)),
        fallback
      )
    ),
    encode: SchemaGetter.required()
  })(wire)
  return Schema.make(field.ast, { from: wire, to })
}

/** A missing key or `undefined` takes the default, when decoding and in `make` and `new`. */
export const optionalWithDefault = <S extends Schema.Constraint, const Default extends S["Type"]>(
  schema: S,
  fallback: () => Default
) => defaulted(schema, Schema.optional(schema), fallback, (value) => value === undefined)

/** A missing key takes the default, when decoding and in `make` and `new`. */
export const optionalKeyWithDefault = <S extends Schema.Constraint, const Default extends S["Type"]>(
  schema: S,
  fallback: () => Default
) => defaulted(schema, Schema.optionalKey(schema), fallback, () => false)

/** A missing key, `undefined` or `null` takes the default when decoding; a missing key does in `make` and `new`. */
export const optionalNullableWithDefault = <S extends Schema.Constraint, const Default extends S["Type"]>(
  schema: S,
  fallback: () => Default
) =>
  defaulted(schema, Schema.optional(Schema.NullOr(schema)), fallback, (value) => value === undefined || value === null)

/** A missing key or `null` takes the default when decoding; a missing key does in `make` and `new`. */
export const optionalKeyNullableWithDefault = <S extends Schema.Constraint, const Default extends S["Type"]>(
  schema: S,
  fallback: () => Default
) => defaulted(schema, Schema.optionalKey(Schema.NullOr(schema)), fallback, (value) => value === null)

/** A missing key or `null` decodes to None, and `undefined` is rejected. None encodes to a missing key unless told otherwise. */
export const OptionFromOptionalKeyNullOr = <S extends Schema.Constraint>(
  schema: S,
  options?: { readonly onNoneEncoding: null }
) =>
  Schema.optionalKey(Schema.NullOr(schema)).pipe(
    Schema.decodeTo(Schema.Option(Schema.toType(schema)), {
      decode: SchemaGetter.transformOptional((value) => Option.some(Option.filter(value, (given) => given !== null))),
      encode: SchemaGetter.transformOptional((value) =>
        options ? Option.orElseSome(Option.flatten(value), () => null) : Option.flatten(value)
      )
    })
  )

/** `Schema.OptionFromOptional`, but None encodes to a key that holds `undefined`. */
export const OptionFromOptionalAsUndefined = <S extends Schema.Constraint>(schema: S) =>
  Schema.optional(schema).pipe(
    Schema.decodeTo(Schema.Option(Schema.toType(schema)), {
      decode: SchemaGetter.transformOptional((value) =>
        Option.some(Option.filter(value, (given) => given !== undefined))
      ),
      encode: SchemaGetter.transform((value) => Option.getOrUndefined(value))
    })
  )

export const takesUndefined = (ast: SchemaAST.AST): boolean =>
  SchemaAST.isUnion(ast) ? ast.types.some(takesUndefined) : /^(Undefined|Void|Unknown|Any)$/.test(ast._tag)

/** A getter for the side of a field on which its key must be there. */
const whenPresent = <T, E>(convert: (value: E) => Option.Option<T>) =>
  SchemaGetter.transformOptionalEffect((value: Option.Option<E>) =>
    Option.isSome(value) ? Effect.succeed(convert(value.value)) : Effect.fail(new SchemaIssue.MissingKey(undefined))
  )

/** A key that is optional on the wire and required once decoded. */
export const optionalToRequired = <From extends Schema.Constraint, To extends Schema.Constraint>(
  from: From,
  to: To,
  options: {
    readonly decode: (value: Option.Option<From["Type"]>) => To["Encoded"]
    readonly encode: (value: To["Encoded"]) => Option.Option<From["Type"]>
  }
) =>
  Schema.optionalKey(from).pipe(
    Schema.decodeTo(to, {
      decode: SchemaGetter.transformOptional((value) => Option.some(options.decode(value))),
      encode: whenPresent(options.encode)
    })
  )

/** A key that is required on the wire and optional once decoded. */
export const requiredToOptional = <From extends Schema.Constraint, To extends Schema.Constraint>(
  from: From,
  to: To,
  options: {
    readonly decode: (value: From["Type"]) => Option.Option<To["Encoded"]>
    readonly encode: (value: Option.Option<To["Encoded"]>) => From["Type"]
  }
) =>
  Schema.decodeTo<Schema.optionalKey<To>, From>(Schema.optionalKey(to), {
    decode: whenPresent(options.decode),
    encode: SchemaGetter.transformOptional((value) => Option.some(options.encode(value)))
  })(takesUndefined(SchemaAST.toEncoded(from.ast)) ? Schema.make<From>(storedValue(from).ast) : from)

/** A field of a stored container. JSON drops a key whose value is `undefined`. */
export const storedValue = (schema: Schema.Constraint) => missingAsUndefined(Schema.make<Schema.Top>(schema.ast))
