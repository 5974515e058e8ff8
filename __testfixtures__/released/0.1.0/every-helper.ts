// Schemas that keep their Effect 3 behaviour on Effect 4, written by schema-codemod.
// This file is yours: edit it, or delete what you no longer use. Later runs only add to it.
import { Array as Arrays, BigDecimal, BigInt as BigInts, Brand, Cause, Chunk, DateTime, Duration, Effect, Exit, HashMap, HashSet, JsonSchema, Newtype, Number as Numbers, Option, Order, Predicate, RegExp as RegExps, Result, Schema, SchemaAST, SchemaGetter, SchemaIssue, SchemaParser, SchemaTransformation, Struct, Types } from "effect"

/** A tagged class of the payload, with the request's `success` and `failure` schemas as static members. */
export const TaggedRequest =
  <Self>(identifier?: string) =>
  <
    Tag extends string,
    const Payload extends Schema.Struct.Fields,
    Success extends Schema.Constraint,
    Failure extends Schema.Constraint
  >(
    tag: Tag,
    options: { readonly payload: Payload; readonly success: Success; readonly failure: Failure },
    annotations?: Schema.Annotations.Documentation<never>
  ): Schema.Class<Self, Schema.TaggedStruct<Tag, Payload>, {}> & {
    readonly success: Success
    readonly failure: Failure
  } => {
    const base = Reflect.apply(Schema.TaggedClass(identifier), undefined, [tag, options.payload, annotations])
    return Object.assign(base, { success: options.success, failure: options.failure })
  }

/** The Encoded type of a struct of these fields, under `Schema.encodeKeys(keys)`. */
export type EncodedWithKeys<
  Fields extends Schema.Struct.Fields,
  Keys extends { readonly [K in keyof Fields]?: PropertyKey }
> = Schema.encodeKeys<Schema.Struct<Fields>, Keys>["Encoded"]

export interface RenamedFields<
  Fields extends Schema.Struct.Fields,
  Keys extends { readonly [K in keyof Fields]?: PropertyKey }
>
  extends
    Schema.BottomLazy<SchemaAST.Objects, Schema.Struct<Fields>>,
    Pick<Schema.Struct<Fields>, "fields" | "mapFields"> {
  readonly Type: Schema.Struct<Fields>["Type"]
  readonly Encoded: EncodedWithKeys<Fields, Keys>
  readonly DecodingServices: Schema.Struct<Fields>["DecodingServices"]
  readonly EncodingServices: Schema.Struct<Fields>["EncodingServices"]
  readonly "~type.make.in": Schema.Struct<Fields>["~type.make.in"]
  readonly "~type.make": Schema.Struct<Fields>["~type.make"]
  readonly Iso: Schema.Struct<Fields>["Iso"]
}

/** Fields for a class whose keys differ on the wire. `Schema.encodeKeys` alone gives a schema that a class does not take. */
export const renamedFields = <
  const Fields extends Schema.Struct.Fields,
  const Keys extends { readonly [K in keyof Fields]?: PropertyKey }
>(
  fields: Fields,
  keys: Keys
): RenamedFields<Fields, Keys> =>
  Schema.make(Schema.encodeKeys<Schema.Struct<Fields>, Keys>(keys)(Schema.Struct(fields)).ast, {
    fields,
    mapFields: (change: (fields: Fields) => Fields) => renamedFields(change(fields), keys)
  })

/** `from` on the wire and `to` in memory, with a plain function each way. */
export const converting = <From extends Schema.Constraint, To extends Schema.Constraint>(
  from: From,
  to: To,
  decode: (stored: From["Type"]) => To["Encoded"],
  encode: (value: To["Encoded"]) => From["Type"]
) =>
  Schema.decodeTo<To, From>(to, { decode: SchemaGetter.transform(decode), encode: SchemaGetter.transform(encode) })(
    from
  )

export interface MissingAsUndefined extends Struct.Lambda {
  <S extends Schema.Top>(schema: S): S["Rebuild"]
  readonly "~lambda.out": this["~lambda.in"] extends Schema.Top ? this["~lambda.in"]["Rebuild"] : never
}

/** A required field that reads a missing key as `undefined`. Without it, v4 fails with "Missing key". */
export const missingAsUndefined = Struct.lambda<MissingAsUndefined>((schema) => {
  const field = Schema.optionalKey(schema).pipe(
    Schema.decodeTo(Schema.toType(schema), {
      decode: SchemaGetter.transformOptionalEffect((value, options) =>
        Option.isSome(value)
          ? Effect.succeed(value)
          : Effect.asSome(SchemaParser.decodeUnknownEffect(schema)(undefined, options))
      ),
      encode: SchemaGetter.transformOptional(Option.orElseSome(() => undefined))
    })
  )
  return schema.rebuild(field.ast)
})

/** A field of a stored container. JSON drops a key whose value is `undefined`. */
export const storedValue = (schema: Schema.Constraint) => missingAsUndefined(Schema.make<Schema.Top>(schema.ast))

/** An Option stored as `{ _tag: "None" }` or `{ _tag: "Some", value }`. */
export const OptionFromTagged = <Value extends Schema.Constraint>(value: Value) => {
  type Stored<A> = { readonly _tag: "None" } | { readonly _tag: "Some"; readonly value: A }
  const tagged = Schema.Union([
    Schema.TaggedStruct("None", {}),
    Schema.TaggedStruct("Some", { value: storedValue(value) })
  ])
  return converting(
    Schema.make<
      Schema.Codec<
        Stored<Value["Type"]>,
        Stored<Value["Encoded"]>,
        Value["DecodingServices"],
        Value["EncodingServices"]
      >
    >(tagged.ast),
    Schema.Option(Schema.toType(value)),
    (stored) => (stored._tag === "Some" ? Option.some(stored.value) : Option.none()),
    (option) => (Option.isSome(option) ? { _tag: "Some" as const, value: option.value } : { _tag: "None" as const })
  )
}

/** A Result stored as an Either was: `{ _tag: "Right", right }` or `{ _tag: "Left", left }`. */
export const ResultFromEither = <Right extends Schema.Constraint, Left extends Schema.Constraint>(
  right: Right,
  left: Left
) => {
  type Stored<R, L> = { readonly _tag: "Right"; readonly right: R } | { readonly _tag: "Left"; readonly left: L }
  const tagged = Schema.Union([
    Schema.TaggedStruct("Right", { right: storedValue(right) }),
    Schema.TaggedStruct("Left", { left: storedValue(left) })
  ])
  return converting(
    Schema.make<
      Schema.Codec<
        Stored<Right["Type"], Left["Type"]>,
        Stored<Right["Encoded"], Left["Encoded"]>,
        (Right | Left)["DecodingServices"],
        (Right | Left)["EncodingServices"]
      >
    >(tagged.ast),
    Schema.Result(Schema.toType(right), Schema.toType(left)),
    (stored) => (stored._tag === "Right" ? Result.succeed(stored.right) : Result.fail(stored.left)),
    (result) =>
      Result.isSuccess(result)
        ? { _tag: "Right" as const, right: result.success }
        : { _tag: "Left" as const, left: result.failure }
  )
}

/** A bare value that becomes a success if `right` decodes it, and else a failure. */
export const ResultFromUnion = <Right extends Schema.Constraint, Left extends Schema.Constraint>(
  right: Right,
  left: Left
) =>
  Schema.Union([
    converting(right, Schema.Result(Schema.toType(right), Schema.Never), Result.succeed, Result.merge),
    converting(left, Schema.Result(Schema.Never, Schema.toType(left)), Result.fail, Result.merge)
  ]).pipe(Schema.decodeTo(Schema.Result(Schema.toType(right), Schema.toType(left))))

/** A Chunk stored as an array. */
export const ChunkFromArray = <Value extends Schema.Constraint>(value: Value) =>
  converting(Schema.Array(value), Schema.Chunk(Schema.toType(value)), Chunk.fromIterable, (chunk) => [...chunk])

/** A non-empty Chunk stored as an array. */
export const NonEmptyChunkFromArray = <Value extends Schema.Constraint>(value: Value) =>
  ChunkFromArray(value).pipe(Schema.refine(Chunk.isNonEmpty<Value["Type"]>))

/** `Schema.ReadonlySet`, typed as a Set that can be changed. */
export const MutableSet = <Value extends Schema.Constraint>(value: Value) =>
  Schema.make<Schema.declareConstructor<Set<Value["Type"]>, Set<Value["Encoded"]>, readonly [Value]>>(
    Schema.ReadonlySet(value).ast
  )

/** `Schema.ReadonlyMap`, typed as a Map that can be changed. */
export const MutableMap = <Key extends Schema.Constraint, Value extends Schema.Constraint>(key: Key, value: Value) =>
  Schema.make<
    Schema.declareConstructor<
      Map<Key["Type"], Value["Type"]>,
      Map<Key["Encoded"], Value["Encoded"]>,
      readonly [Key, Value]
    >
  >(Schema.ReadonlyMap(key, value).ast)

/** A ReadonlySet stored as an array. */
export const ReadonlySetFromArray = <Value extends Schema.Constraint>(value: Value) =>
  converting(
    Schema.Array(value),
    Schema.ReadonlySet(Schema.toType(value)),
    (items) => new Set(items),
    (set) => [...set]
  )

/** A Set stored as an array. */
export const SetFromArray = <Value extends Schema.Constraint>(value: Value) =>
  converting(
    Schema.Array(value),
    MutableSet(Schema.toType(value)),
    (items) => new Set(items),
    (set) => [...set]
  )

/** A HashSet stored as an array. */
export const HashSetFromArray = <Value extends Schema.Constraint>(value: Value) =>
  converting(Schema.Array(value), Schema.HashSet(Schema.toType(value)), HashSet.fromIterable, (set) => [...set])

const Entries = <Key extends Schema.Constraint, Value extends Schema.Constraint>(key: Key, value: Value) =>
  Schema.make<
    Schema.Codec<
      ReadonlyArray<readonly [Key["Type"], Value["Type"]]>,
      ReadonlyArray<readonly [Key["Encoded"], Value["Encoded"]]>,
      (Key | Value)["DecodingServices"],
      (Key | Value)["EncodingServices"]
    >
  >(Schema.Array(Schema.Tuple([key, value])).ast)

/** A ReadonlyMap stored as an array of `[key, value]` pairs. */
export const ReadonlyMapFromEntries = <Key extends Schema.Constraint, Value extends Schema.Constraint>(
  key: Key,
  value: Value
) =>
  converting(
    Entries(key, value),
    Schema.ReadonlyMap(Schema.toType(key), Schema.toType(value)),
    (entries) => new Map(entries),
    (map) => [...map]
  )

/** A Map stored as an array of `[key, value]` pairs. */
export const MapFromEntries = <Key extends Schema.Constraint, Value extends Schema.Constraint>(
  key: Key,
  value: Value
) =>
  converting(
    Entries(key, value),
    MutableMap(Schema.toType(key), Schema.toType(value)),
    (entries) => new Map(entries),
    (map) => [...map]
  )

/** A HashMap stored as an array of `[key, value]` pairs. */
export const HashMapFromEntries = <Key extends Schema.Constraint, Value extends Schema.Constraint>(
  key: Key,
  value: Value
) =>
  converting(
    Entries(key, value),
    Schema.HashMap(Schema.toType(key), Schema.toType(value)),
    (entries) => HashMap.fromIterable(entries),
    (map) => [...map]
  )

const KeyedRecord = <Value extends Schema.Constraint>(key: Schema.Constraint, value: Value) =>
  Schema.make<
    Schema.Codec<
      { readonly [key: string]: Value["Type"] },
      { readonly [key: string]: Value["Encoded"] },
      Value["DecodingServices"],
      Value["EncodingServices"]
    >
  >(Schema.Record(Schema.make<Schema.Record.Key>(Schema.toEncoded(key).ast), value).ast)

/** A ReadonlyMap stored as an object. */
export const ReadonlyMapFromRecord = <
  Key extends Schema.Constraint & { readonly Encoded: string },
  Value extends Schema.Constraint
>(
  key: Key,
  value: Value
) =>
  converting(
    KeyedRecord(key, value),
    Schema.ReadonlyMap(key, Schema.toType(value)),
    (record) => new Map(Object.entries(record)),
    Object.fromEntries
  )

/** A Map stored as an object. */
export const MapFromRecord = <
  Key extends Schema.Constraint & { readonly Encoded: string },
  Value extends Schema.Constraint
>(
  key: Key,
  value: Value
) =>
  converting(
    KeyedRecord(key, value),
    MutableMap(key, Schema.toType(value)),
    (record) => new Map(Object.entries(record)),
    Object.fromEntries
  )

/** One value or an array of them. An array is always taken as the list; `Schema.ArrayEnsure` wraps one that `value` accepts. */
export const ArrayEnsure = <Value extends Schema.Constraint>(value: Value) =>
  converting(
    Schema.Union([value, Schema.Array(value)]),
    Schema.Array(Schema.toType(value)),
    (given) => Arrays.ensure<Value["Type"]>(given),
    (items) => (items.length === 1 ? items[0] : items)
  )

/** One value or a non-empty array of them, decoded to the array. */
export const NonEmptyArrayEnsure = <Value extends Schema.Constraint>(value: Value) =>
  converting(
    Schema.Union([value, Schema.NonEmptyArray(value)]),
    Schema.NonEmptyArray(Schema.toType(value)),
    (given): Arrays.NonEmptyReadonlyArray<Value["Type"]> =>
      Array.isArray(given) && Arrays.isArrayNonEmpty(given) ? given : [given],
    (items) => (items.length === 1 ? items[0] : items)
  )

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

/** A schema with the services of `S`, and other types. */
export type Reshaped<S extends Schema.Constraint, Type, Encoded> = Schema.Codec<
  Type,
  Encoded,
  S["DecodingServices"],
  S["EncodingServices"]
>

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
    Schema.Codec<Schema.TemplateLiteralParser<Parts>["Type"], Schema.TemplateLiteralParser<Parts>["Encoded"]>
  >(ast)
}

const defectText = (defect: unknown): unknown => {
  if (typeof defect === "string") return defect
  const inherited: ReadonlyArray<unknown> = [Object.prototype.toString, Array.prototype.toString]
  if (
    Predicate.hasProperty(defect, "toString") &&
    typeof defect.toString === "function" &&
    !inherited.includes(defect.toString)
  )
    return defect.toString()
  const seen = new Set<unknown>()
  return JSON.stringify(defect, (_, value) =>
    typeof value !== "object" || value === null ? value : seen.has(value) ? undefined : seen.add(value) && value
  )
}

/** An Error stored as `{ name, message }`, and anything else as text. `Schema.Defect()` keeps JSON, and an error's cause. */
export const Defect = converting(
  Schema.Unknown,
  Schema.Unknown,
  (stored) => {
    if (!Predicate.hasProperty(stored, "message") || typeof stored.message !== "string") return defectText(stored)
    const error = new Error(stored.message)
    Object.defineProperty(error, "cause", { value: stored, writable: true, configurable: true })
    if ("name" in stored && typeof stored.name === "string") error.name = stored.name
    error.stack = "stack" in stored && typeof stored.stack === "string" ? stored.stack : ""
    return error
  },
  (defect) => (defect instanceof Error ? { name: defect.name, message: defect.message } : defectText(defect))
)

export type StoredFiberId =
  | { readonly _tag: "None" }
  | { readonly _tag: "Runtime"; readonly id: number; readonly startTimeMillis: number }
  | { readonly _tag: "Composite"; readonly left: StoredFiberId; readonly right: StoredFiberId }

const FiberId: Schema.Codec<StoredFiberId> = Schema.Union([
  Schema.TaggedStruct("None", {}),
  Schema.TaggedStruct("Runtime", { id: Schema.Int, startTimeMillis: Schema.Int }),
  Schema.TaggedStruct("Composite", { left: Schema.suspend(() => FiberId), right: Schema.suspend(() => FiberId) })
])

export type StoredCause<E, D> =
  | { readonly _tag: "Empty" }
  | { readonly _tag: "Fail"; readonly error: E }
  | { readonly _tag: "Die"; readonly defect: D }
  | { readonly _tag: "Interrupt"; readonly fiberId: StoredFiberId }
  | { readonly _tag: "Sequential" | "Parallel"; readonly left: StoredCause<E, D>; readonly right: StoredCause<E, D> }

const reasonsIn = <E>(stored: StoredCause<E, unknown>): Array<Cause.Reason<E>> => {
  switch (stored._tag) {
    case "Empty":
      return []
    case "Fail":
      return [Cause.makeFailReason(stored.error)]
    case "Die":
      return [Cause.makeDieReason(stored.defect)]
    case "Interrupt":
      return [Cause.makeInterruptReason(stored.fiberId._tag === "Runtime" ? stored.fiberId.id : undefined)]
    default:
      return [...reasonsIn(stored.left), ...reasonsIn(stored.right)]
  }
}

const storedReason = <E>(reason: Cause.Reason<E>): StoredCause<E, unknown> => {
  if (reason._tag === "Fail") return { _tag: "Fail", error: reason.error }
  if (reason._tag === "Die") return { _tag: "Die", defect: reason.defect }
  return {
    _tag: "Interrupt",
    fiberId:
      reason.fiberId === undefined ? { _tag: "None" } : { _tag: "Runtime", id: reason.fiberId, startTimeMillis: 0 }
  }
}

/** A Cause stored as v3's tree. A v4 Cause is a flat list, so Parallel nodes come back as Sequential ones. */
export const CauseFromTree = <E extends Schema.Constraint, D extends Schema.Constraint>(error: E, defect: D) => {
  type Tree = Schema.Codec<
    StoredCause<E["Type"], unknown>,
    StoredCause<E["Encoded"], D["Encoded"]>,
    (E | D)["DecodingServices"],
    (E | D)["EncodingServices"]
  >
  const branch = Schema.suspend((): Tree => tree)
  const tree: Tree = Schema.make(
    Schema.Union([
      Schema.TaggedStruct("Empty", {}),
      Schema.TaggedStruct("Fail", { error: storedValue(error) }),
      Schema.TaggedStruct("Die", { defect: storedValue(defect) }),
      Schema.TaggedStruct("Interrupt", { fiberId: FiberId }),
      Schema.Struct({ _tag: Schema.Literals(["Sequential", "Parallel"]), left: branch, right: branch })
    ]).ast
  )
  return converting(
    tree,
    Schema.Cause(Schema.toType(error), Schema.Unknown),
    (stored) => Cause.fromReasons(reasonsIn(stored)),
    ({ reasons }): Tree["Type"] =>
      reasons.length === 0
        ? { _tag: "Empty" }
        : reasons.map(storedReason).reduce((left, right) => ({ _tag: "Sequential", left, right }))
  )
}

/** An Exit stored as `{ _tag: "Success", value }` or `{ _tag: "Failure", cause }`, with the cause as v3's tree. */
export const ExitFromTagged = <A extends Schema.Constraint, E extends Schema.Constraint, D extends Schema.Constraint>(
  value: A,
  error: E,
  defect: D
) => {
  type Stored<Value, Reason> =
    { readonly _tag: "Success"; readonly value: Value } | { readonly _tag: "Failure"; readonly cause: Reason }
  const tagged = Schema.Union([
    Schema.TaggedStruct("Success", { value: storedValue(value) }),
    Schema.TaggedStruct("Failure", { cause: CauseFromTree(error, defect) })
  ])
  return converting(
    Schema.make<
      Schema.Codec<
        Stored<A["Type"], Cause.Cause<E["Type"]>>,
        Stored<A["Encoded"], StoredCause<E["Encoded"], D["Encoded"]>>,
        (A | E | D)["DecodingServices"],
        (A | E | D)["EncodingServices"]
      >
    >(tagged.ast),
    Schema.Exit(Schema.toType(value), Schema.toType(error), Schema.Unknown),
    (stored) => (stored._tag === "Success" ? Exit.succeed(stored.value) : Exit.failCause(stored.cause)),
    (exit) =>
      Exit.isSuccess(exit)
        ? { _tag: "Success" as const, value: exit.value }
        : { _tag: "Failure" as const, cause: exit.cause }
  )
}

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
  })(from)

/** What a newtype holds. Other members of a union stay as they are. */
export type CarrierOf<T> = T extends Newtype.Newtype<infer _Key, infer Carrier> ? Carrier : T

/** The run-time type under any number of nested newtypes. */
export type BareCarrierOf<T> = T extends Newtype.Newtype<infer _Key, infer Carrier> ? BareCarrierOf<Carrier> : T

/** `T` with every newtype in it, at any depth, replaced by its carrier. */
export type Unwrapped<T> =
  T extends Newtype.Newtype<infer _Key, infer Carrier>
    ? Unwrapped<Carrier>
    : T extends string | number | bigint | boolean | symbol | Date | ArrayBufferView
      ? T
      : T extends (...args: infer Args) => infer Value
        ? [Value] extends [CarrierOf<Value>]
          ? T
          : (...args: Args) => BareCarrierOf<Value>
        : T extends Promise<infer Value>
          ? Promise<Unwrapped<Value>>
          : T extends ReadonlyMap<infer Key, infer Value>
            ? T extends Map<Key, Value>
              ? Map<Unwrapped<Key>, Unwrapped<Value>>
              : ReadonlyMap<Unwrapped<Key>, Unwrapped<Value>>
            : T extends ReadonlySet<infer Item>
              ? T extends Set<Item>
                ? Set<Unwrapped<Item>>
                : ReadonlySet<Unwrapped<Item>>
              : T extends ReadonlyArray<infer Item>
                ? Array<Item> extends T
                  ? T extends Array<Item>
                    ? Array<Unwrapped<Item>>
                    : ReadonlyArray<Unwrapped<Item>>
                  : { [K in keyof T]: Unwrapped<T[K]> }
                : T extends IterableIterator<infer Item>
                  ? IterableIterator<Unwrapped<Item>>
                  : Pick<T, keyof T> extends T
                    ? { [K in keyof T]: Unwrapped<T[K]> }
                    : T

/** The same value, typed as its carrier. It takes unions too, such as `UserId | undefined`. */
export const unwrap = <T>(value: T): CarrierOf<T> => value as CarrierOf<T>

/** The detour through `infer` keeps `wrap` from inferring `T` from its argument. */
type Wrappable<T> = T extends infer Target ? CarrierOf<Target> | BareCarrierOf<Target> : never

/** The same value, typed as the newtype. Nothing is checked. */
export const wrap = <T>(value: Wrappable<T>): T => value as T

/** The same array, object or collection, not a copy, with the newtypes in it typed as their carriers. */
export const unwrapDeep = <T>(value: T): Unwrapped<T> => value as Unwrapped<T>

/** The reverse of `unwrapDeep`. Nothing is checked or copied. */
export const wrapDeep = <T>(value: Unwrapped<T>): T => value as T

type OrWrapped<Args> = { [K in keyof Args]: Args[K] | { readonly "~effect/Newtype": { readonly carrier: Args[K] } } }

/** The same function, typed to take newtypes where it takes their carriers. */
export const unwrapping = <Args extends Array<unknown>, Value>(
  f: (...args: Args) => Value
): ((...args: OrWrapped<Args>) => Value) => f as (...args: OrWrapped<Args>) => Value

interface TypeofResults {
  string: string
  number: number
  bigint: bigint
  boolean: boolean
  symbol: symbol
  object: object | null
}

type WithTypeof<T, Name extends keyof TypeofResults> = T extends unknown
  ? BareCarrierOf<T> extends TypeofResults[Name]
    ? T
    : never
  : never

/** `typeof value === name`. The operator itself narrows wrongly, because the compiler takes a newtype for an object. */
export const hasTypeof = <T, Name extends keyof TypeofResults>(
  value: T,
  name: Name
): value is Extract<T, WithTypeof<T, Name>> => typeof value === name

type CheckList<T> = readonly [SchemaAST.Check<T>, ...Array<SchemaAST.Check<T>>]

/** `Schema.brand`, but the result is opaque. Checks, encoding, JSON Schema and `make` are those of the schema. */
export interface asNewtype<S extends Schema.Top, Key extends string> extends Schema.BottomLazy<
  S["ast"],
  asNewtype<S, Key>,
  S["~type.parameters"],
  S["~type.mutability"],
  S["~type.optionality"],
  S["~type.constructor.default"],
  S["~encoded.mutability"],
  S["~encoded.optionality"]
> {
  readonly Type: Newtype.Newtype<Key, S["Type"]>
  readonly Encoded: S["Encoded"]
  readonly DecodingServices: S["DecodingServices"]
  readonly EncodingServices: S["EncodingServices"]
  readonly Iso: Newtype.Newtype<Key, S["Iso"]>
  readonly "~type.make.in": S["~type.make.in"]
  readonly "~type.make": Newtype.Newtype<Key, S["Type"]>
  readonly schema: S
  readonly identifier: string
  check(...checks: CheckList<BareCarrierOf<S["Type"]>>): this["Rebuild"]
  check(...checks: CheckList<this["Type"]>): this["Rebuild"]
}
export const asNewtype =
  <Key extends string>(identifier: Key) =>
  <S extends Schema.Top>(schema: S): asNewtype<S["Rebuild"], Key> =>
    Schema.make(schema.ast, { schema, identifier })

/** A newtype's schema, with all its checks, typed as its carrier's: for the keys of a record, say. */
export const carrierSchema = <S extends Schema.Top, Key extends string>(schema: asNewtype<S, Key>): S =>
  schema as Schema.Top as S

/** `Brand.Constructor` for a newtype. It throws and fails with the same `BrandError`. */
export interface NewtypeConstructor<N> {
  (carrier: BareCarrierOf<N>): N
  option(carrier: BareCarrierOf<N>): Option.Option<N>
  result(carrier: BareCarrierOf<N>): Result.Result<N, Brand.BrandError>
  is(carrier: BareCarrierOf<N>): carrier is BareCarrierOf<N> & N
  readonly checks?: CheckList<BareCarrierOf<N>>
}

/** `Brand.nominal` for a newtype. */
export const nominalNewtype = Brand.nominal as unknown as <N>() => NewtypeConstructor<N>

/** `Brand.make` for a newtype. */
export const makeNewtype = Brand.make as unknown as <N>(
  filter: (carrier: BareCarrierOf<N>) => Schema.FilterOutput
) => NewtypeConstructor<N>

/** `Brand.check` for a newtype. */
export const checkNewtype = Brand.check as unknown as <N>(
  ...checks: CheckList<BareCarrierOf<N>>
) => NewtypeConstructor<N>

/** `Schema.fromBrand` for a newtype. */
export const fromNewtype = Schema.fromBrand as unknown as <N extends Newtype.Newtype.Any>(
  identifier: Newtype.Newtype.Key<N>,
  constructor: NewtypeConstructor<N>
) => <S extends Schema.Top & { readonly Type: Newtype.Newtype.Carrier<N> }>(
  schema: S
) => asNewtype<S["Rebuild"], Newtype.Newtype.Key<N>>

export type Verdict =
  | undefined
  | boolean
  | string
  | SchemaIssue.Issue
  | { readonly path: ReadonlyArray<PropertyKey>; readonly message: string }

/** Turns what a v3 filter returned, such as `{ path, message }` or an array with passes in it, into v4's issues. */
export const toFilterIssues = (output: Verdict | ReadonlyArray<Verdict>): Array<Schema.FilterIssue> =>
  [output].flat().flatMap((verdict): Array<Schema.FilterIssue> => {
    if (verdict === undefined || verdict === true) return []
    if (verdict === false) return [new SchemaIssue.InvalidValue()]
    return [
      typeof verdict === "string" || SchemaIssue.isIssue(verdict)
        ? verdict
        : { path: verdict.path, issue: verdict.message }
    ]
  })

/** `Schema.makeFilter` for a predicate that returns what v3 filters did. */
export const makeFilter = <T>(
  predicate: (input: T) => Verdict | ReadonlyArray<Verdict>,
  annotations?: Schema.Annotations.Filter,
  abort?: boolean
) => Schema.makeFilter((input: T) => toFilterIssues(predicate(input)), annotations, abort)

/** `SchemaGetter.checkEffect` for an effect that gives what v3 filters did. Only the first failure is kept. */
export const checkEffect = <T, R = never>(
  check: (input: T, options: SchemaAST.ParseOptions) => Effect.Effect<Verdict | ReadonlyArray<Verdict>, never, R>
) =>
  SchemaGetter.checkEffect((input: T, options) =>
    Effect.map(check(input, options), (output) => toFilterIssues(output)[0])
  )

/** A check whose message is worked out when it fails. v4's `message` annotation is fixed text. */
export const withMessage = <T>(check: SchemaAST.Filter<T>, message: (issue: { readonly actual: unknown }) => string) =>
  Schema.makeFilter(
    (input: T, ast, options) => check.run(input, ast, options) === undefined || message({ actual: input }),
    check.annotations,
    check.aborted
  )

export type Parser<Params extends ReadonlyArray<Schema.Constraint>, Result> = (
  ...params: { readonly [K in keyof Params]: Schema.Codec<Params[K]["Type"], Params[K]["Encoded"]> }
) => (input: unknown, options: SchemaAST.ParseOptions) => Effect.Effect<Result, SchemaIssue.Issue>

/** A container of other schemas with a parser for each direction. `Schema.declareConstructor` takes one for both. */
export const declare = <const Params extends ReadonlyArray<Schema.Constraint>, Type, Encoded>(
  params: Params,
  parsers: { readonly decode: Parser<Params, Type>; readonly encode: Parser<Params, Encoded> },
  annotations?: Schema.Annotations.Declaration<Type, ReadonlyArray<Schema.Constraint>>
) => {
  const apply = <Result>(
    parser: Parser<Params, Result>,
    schemas: ReadonlyArray<Schema.Constraint>
  ): ReturnType<typeof parser> => Reflect.apply(parser, undefined, schemas)
  const decoded = Schema.declareConstructor<Type, unknown>()(
    params.map((param) => Schema.toType(param)),
    (schemas) => (input, _, options) => apply(parsers.decode, schemas)(input, options),
    annotations
  )
  const { ast } = Schema.Unknown.pipe(
    Schema.decodeTo(decoded, {
      decode: SchemaGetter.transformEffect(apply(parsers.decode, params)),
      encode: SchemaGetter.transformEffect(apply(parsers.encode, params))
    })
  )
  return Schema.make<Reshaped<Params[number], Type, Encoded>>(ast)
}

/** Parses this schema with its own options, whatever the caller passes. v4 ignores the `parseOptions` annotation. */
export const withParseOptions =
  (own: SchemaAST.ParseOptions) =>
  <S extends Schema.Constraint>(schema: S) =>
    Schema.declareConstructor<S["Type"], S["Encoded"]>()(
      [schema],
      ([inner]) =>
        (input, _, options) =>
          SchemaParser.decodeUnknownEffect(inner)(input, { ...options, ...own })
    )

/** `Schema.is` with parse options. */
export const is = <S extends Schema.Constraint>(schema: S, options: SchemaAST.ParseOptions) => {
  const decode = Schema.decodeUnknownOption(Schema.toType(schema), options)
  return (input: unknown): input is S["Type"] => Option.isSome(decode(input))
}

/** An assertion function for one schema. It throws a SchemaError. */
export const asserts = <S extends Schema.Constraint>(
  schema: S,
  options?: SchemaAST.ParseOptions
): ((input: unknown) => asserts input is S["Type"]) => {
  const decode = Schema.decodeUnknownSync(Schema.toType(schema), options)
  return (input) => void decode(input)
}

export interface ListedIssue {
  readonly _tag:
    "Pointer" | "Unexpected" | "Missing" | "Composite" | "Refinement" | "Transformation" | "Type" | "Forbidden"
  readonly path: ReadonlyArray<PropertyKey>
  readonly message: string
}

/** Each issue of an error, with its path and the nearest of v3's tags. */
export const listIssues = (failure: Schema.SchemaError | SchemaIssue.Issue): Array<ListedIssue> => {
  const visit = (
    issue: SchemaIssue.Issue,
    path: ReadonlyArray<PropertyKey>,
    outer: ListedIssue["_tag"]
  ): Array<ListedIssue> => {
    if (issue._tag === "Pointer") return visit(issue.issue, [...path, ...issue.path], "Type")
    if (issue._tag === "Encoding")
      return visit(issue.issue, path, issue.issue._tag === "InvalidValue" ? "Transformation" : outer)
    if (issue._tag === "Composite" || (issue._tag === "AnyOf" && issue.issues.length > 0))
      return issue.issues.flatMap((inner) => visit(inner, path, outer))
    const tags: Partial<Record<string, ListedIssue["_tag"]>> = {
      MissingKey: "Missing",
      UnexpectedKey: "Unexpected",
      Filter: "Refinement",
      Forbidden: "Forbidden"
    }
    return SchemaIssue.makeFormatterStandardSchemaV1()(issue).issues.map(({ path: rest = [], message }) => ({
      _tag: tags[issue._tag] ?? outer,
      path: [...path, ...rest.map((step) => (typeof step === "object" ? step.key : step))],
      message
    }))
  }
  return visit(Schema.isSchemaError(failure) ? failure.issue : failure, [], "Type")
}

/** A getter that rejects the input when `parse` finds nothing. A check would also narrow `Schema.toEncoded`. */
const parsing = <T, E>(expected: string, parse: (input: E) => Option.Option<T>) =>
  SchemaGetter.transformEffect((input: E, options) =>
    Option.match(parse(input), {
      onNone: () => Effect.fail(new SchemaIssue.InvalidValue({ expected }, input, options)),
      onSome: Effect.succeed
    })
  )

/** A registered symbol, stored as its key. */
export const SymbolFromString = Schema.String.pipe(
  Schema.decodeTo(Schema.Symbol, {
    decode: SchemaGetter.transform((key: string) => Symbol.for(key)),
    encode: parsing("a registered symbol", (symbol: symbol) => Option.fromUndefinedOr(Symbol.keyFor(symbol)))
  })
)

/** A string, a number, or a symbol stored as `{ _tag: "symbol", key }`. */
export const PropertyKeyFromTagged = Schema.Union([
  Schema.String,
  Schema.Number,
  Schema.TaggedStruct("symbol", { key: SymbolFromString }).pipe(
    Schema.decodeTo(Schema.Symbol, {
      decode: SchemaGetter.transform(({ key }) => key),
      encode: SchemaGetter.transform((key) => ({ _tag: "symbol" as const, key }))
    })
  )
])

/** An issue as v3's `ArrayFormatter` listed it, for APIs that still send or receive that shape. */
export const ArrayFormatterIssue = Schema.Struct({
  _tag: Schema.Literals([
    "Pointer",
    "Unexpected",
    "Missing",
    "Composite",
    "Refinement",
    "Transformation",
    "Type",
    "Forbidden"
  ]),
  path: Schema.Array(PropertyKeyFromTagged),
  message: Schema.String
}).annotate({ identifier: "ArrayFormatterIssue" })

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

/** An annotation of a field's key, or else of the schema's last check or the schema itself. */
export function getAnnotation<A = unknown>(key: string | symbol): (annotated: SchemaAST.AST | Field) => Option.Option<A>
export function getAnnotation<A = unknown>(annotated: SchemaAST.AST | Field, key: string | symbol): Option.Option<A>
export function getAnnotation(first: SchemaAST.AST | Field | string | symbol, key?: string | symbol): unknown {
  if (typeof first !== "object") return (annotated: SchemaAST.AST | Field) => getAnnotation(annotated, first)
  const ast = SchemaAST.isAST(first) ? first : first.type
  const holder = [ast.context?.annotations, SchemaAST.resolve(ast)].find(
    (annotations) => annotations && key && key in annotations
  )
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

const schemaOf = (ast: SchemaAST.AST) => Schema.make<Schema.Top>(ast)

const unsupported = (operation: string, ast: SchemaAST.AST): never => {
  throw new Error(`${operation} does not support this ${ast.encoding ? "transformed " : ""}${ast._tag} schema`)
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

/** Rejects text that is no number. `Schema.NumberFromString` decodes "abc" to NaN and "" to 0. */
export const NumberFromString = Schema.String.pipe(
  Schema.decodeTo(Schema.Number, {
    decode: parsing("a number", Numbers.parse),
    encode: SchemaGetter.transform((n: number) => String(n))
  })
)

/** Also reads "+1", " 1 " and "0x10", which `Schema.BigIntFromString` rejects. */
export const BigIntFromString = Schema.String.pipe(
  Schema.decodeTo(Schema.BigInt, {
    decode: parsing("a bigint", BigInts.fromString),
    encode: SchemaGetter.transform((n: bigint) => String(n))
  })
)

/** A safe integer on the wire, a bigint in memory. */
export const BigIntFromNumber = Schema.Int.pipe(
  Schema.decodeTo(Schema.BigInt, SchemaTransformation.transform({ decode: (n) => BigInt(n), encode: (n) => Number(n) }))
)

/** Drops trailing zeros, which `Schema.BigDecimalFromString` keeps in the scale. */
export const BigDecimalFromString = Schema.BigDecimalFromString.pipe(
  Schema.decode(SchemaTransformation.transform({ decode: BigDecimal.normalize, encode: BigDecimal.normalize }))
)

/** A number on the wire, a BigDecimal in memory. */
export const BigDecimalFromNumber = Schema.Number.pipe(
  Schema.decodeTo(Schema.BigDecimal, {
    decode: SchemaGetter.transform(BigDecimal.fromNumberUnsafe),
    encode: SchemaGetter.transform(BigDecimal.toNumberUnsafe)
  })
)

/** Bytes, stored as an array of numbers. */
export const Uint8ArrayFromNumbers = Schema.Array(
  Schema.Number.check(Schema.isBetween({ minimum: 0, maximum: 255 }))
).pipe(
  Schema.decodeTo(Schema.Uint8Array, {
    decode: SchemaGetter.transform((numbers) => Uint8Array.from(numbers)),
    encode: SchemaGetter.transform((bytes) => Array.from(bytes))
  })
)

/** Reads any number, as `new Date(n)` does. `Schema.DateFromMillis` rejects fractions and numbers out of range. */
export const DateFromNumber = Schema.Number.pipe(
  Schema.decodeTo(Schema.instanceOf(Date), SchemaTransformation.dateFromMillis)
)

/** Also reads fractional milliseconds, which `Schema.DateTimeUtcFromMillis` rejects. */
export const DateTimeUtcFromNumber = Schema.Number.pipe(
  Schema.decodeTo(Schema.DateTimeUtc, {
    decode: SchemaGetter.dateTimeUtcFromInput(),
    encode: SchemaGetter.transform(DateTime.toEpochMillis)
  })
)

/** An offset from UTC, stored as milliseconds. */
export const TimeZoneOffsetFromNumber = Schema.Number.pipe(
  Schema.decodeTo(Schema.TimeZoneOffset, SchemaTransformation.timeZoneOffsetFromNumber)
)

/** Replaces an alias such as "US/Eastern" with the canonical id. `Schema.TimeZoneNamedFromString` keeps it. */
export const TimeZoneNamedFromString = Schema.TimeZoneNamedFromString.pipe(
  Schema.decode({
    decode: SchemaGetter.transform((zone) =>
      DateTime.zoneMakeNamedUnsafe(new Intl.DateTimeFormat("en", { timeZone: zone.id }).resolvedOptions().timeZone)
    ),
    encode: SchemaGetter.passthrough()
  })
)

/** Rejects negative numbers, which `Schema.DurationFromMillis` accepts. */
export const DurationFromMillis = Schema.Number.check(Schema.isGreaterThanOrEqualTo(0)).pipe(
  Schema.decodeTo(Schema.DurationFromMillis)
)

/** Rejects negative numbers, which `Schema.DurationFromNanos` accepts. */
export const DurationFromNanos = Schema.BigInt.check(Schema.isGreaterThanOrEqualToBigInt(0n)).pipe(
  Schema.decodeTo(Schema.DurationFromNanos)
)

/** A Duration stored as `{ _tag: "Millis", millis }`, its Nanos and Infinity kin, or `[seconds, nanos]`. */
export const DurationFromTagged = Schema.Union([
  Schema.TaggedStruct("Millis", { millis: Schema.Natural }),
  Schema.TaggedStruct("Nanos", { nanos: BigIntFromString }),
  Schema.TaggedStruct("Infinity", {}),
  Schema.Tuple([Schema.Literal(-1), Schema.Literal(0)]),
  Schema.Tuple([Schema.Natural, Schema.Natural])
]).pipe(
  Schema.decodeTo(Schema.Duration, {
    decode: SchemaGetter.transform((stored) => {
      if (!("_tag" in stored)) {
        const [seconds, nanos] = stored
        return seconds < 0 ? Duration.infinity : Duration.nanos(BigInt(seconds) * 1_000_000_000n + BigInt(nanos))
      }
      if (stored._tag === "Millis") return Duration.millis(stored.millis)
      return stored._tag === "Nanos" ? Duration.nanos(stored.nanos < 0n ? 0n : stored.nanos) : Duration.infinity
    }),
    encode: SchemaGetter.transform(({ value }) =>
      value._tag === "NegativeInfinity" ? { _tag: "Millis" as const, millis: 0 } : value
    )
  })
)

/** Trims, and decodes blank text to None. */
export const OptionFromNonEmptyTrimmedString = Schema.String.pipe(
  Schema.decodeTo(Schema.Option(Schema.Trimmed.check(Schema.isNonEmpty())), {
    decode: SchemaGetter.transform((text) => (text.trim() === "" ? Option.none() : Option.some(text.trim()))),
    encode: SchemaGetter.transform((text) => Option.getOrElse(text, () => ""))
  })
)

/** Any value, decoded to whether it is truthy. */
export const BooleanFromUnknown = Schema.Unknown.pipe(
  Schema.decodeTo(Schema.Boolean, { decode: SchemaGetter.Boolean(), encode: SchemaGetter.transform((flag) => flag) })
)

/** Decodes "" to `[""]`, as `String.prototype.split` does. `SchemaGetter.split` gives `[]`. */
export const split = (separator: string) =>
  Schema.String.pipe(
    Schema.decodeTo(Schema.Array(Schema.String), {
      decode: SchemaGetter.transform((text) => text.split(separator)),
      encode: SchemaGetter.transform((parts) => parts.join(separator))
    })
  )
