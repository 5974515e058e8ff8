import { Array as Arrays, Chunk, HashMap, HashSet, Option, Result, Schema, SchemaGetter } from "effect"
import { storedValue } from "./fields"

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
