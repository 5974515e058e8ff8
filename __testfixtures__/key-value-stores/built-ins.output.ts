import { Effect, Option, Schema, Struct } from "effect"
import { KeyValueStore } from "effect/persistence"
import * as SchemaCompat from "../schema-compat"

/** What is written back for each text, once it has been read. */
const again = <A, E>(
  store: KeyValueStore.KeyValueStore,
  typed: { get: (key: string) => Effect.Effect<Option.Option<A>, E>; set: (key: string, value: A) => Effect.Effect<void, E> },
  ...texts: Array<string>
) =>
  Effect.forEach(texts, (text) =>
    Effect.gen(function* () {
      yield* store.set("key", text)
      yield* typed.set("key", Option.getOrThrow(yield* typed.get("key")))
      return Option.fromUndefinedOr(yield* store.get("key"))
    }).pipe(Effect.orElseSucceed(() => "refused"))
  )

export const observeSchemas = () =>
  Effect.gen(function* () {
    const store = yield* KeyValueStore.KeyValueStore
    return [
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.DateFromString), '"2020-01-01"', '0'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.plainJson(SchemaCompat.DateFromNumber)), '0', '"NaN"'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.DateTimeUtcFromString), '"2020-01-01"'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.DateTimeUtcFromNumber), '0', '"Infinity"'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.BigIntFromString), '"1"', '1'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.BigIntFromNumber), '1', '"NaN"'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.NumberFromString), '"1"', '"NaN"'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.Finite), '1', '"NaN"'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.plainJson(Schema.Number.check(Schema.isGreaterThan(0)))), '1', '"Infinity"'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.Number.check(Schema.isBetween({ minimum: 0, maximum: 5 }))), '1', '"NaN"'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.plainJson(Schema.Number.check(Schema.isGreaterThan(1)))), '"Infinity"'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.plainJson(Schema.Number.annotate({ title: "Size" }))), '"NaN"'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.DurationFromTagged), '{"_tag":"Millis","millis":1}', '{"_tag":"Infinity"}'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.plainJson(SchemaCompat.DurationFromMillis)), '1', '"Infinity"'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.OptionFromTagged(Schema.Int)), '{"_tag":"None"}', '{"_tag":"Some","value":1}'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.OptionFromNullOr(Schema.Int)), 'null', '1'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.ResultFromEither(Schema.Int, Schema.String)), '{"_tag":"Left","left":"a"}'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.Uint8ArrayFromNumbers), '[1]', '"AQ=="'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.Uint8ArrayFromBase64), '"AQ=="'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.ReadonlySetFromArray(Schema.Int)), '[1]'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.ReadonlyMapFromEntries(Schema.String, Schema.Int)), '[["a",1]]'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.HashSetFromArray(Schema.Int)), '[1]'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.ChunkFromArray(Schema.Int)), '[1]'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.Record(Schema.String, Schema.Int)), '{"a":1}'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.URLFromString), '"http://shop.test/"'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.BigDecimalFromString), '"1.5"'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.Defect), '{"name":"Error","message":"no"}', '1'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.Any), 'null', '{"a":1}'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.NullOr(Schema.Literal(1))), 'null', '"1"'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.Enum({ A: 0 })), '0'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.fromJsonString(Schema.Number)), '"1"'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.Tuple([Schema.Int, Schema.optionalKey(Schema.Int)])), '[1]', '[1,null]'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.RedactedFromValue(Schema.String)), '"a"'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.plainJson(Schema.Struct({ a: Schema.OptionFromOptional(Schema.Int) }))), '{}', '{"a":null}'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.Struct({ a: Schema.OptionFromOptionalNullOr(Schema.Int) })), '{}', '{"a":null}'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.Struct({ a: Schema.OptionFromOptionalKey(Schema.Int) })), '{}', '{"a":null}'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.plainJson(Schema.Struct({ a: SchemaCompat.optionalNullable(Schema.Int) }))), '{}', '{"a":null}'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.Struct({ a: SchemaCompat.optionalKeyNullable(Schema.Int) })), '{}', '{"a":null}'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.Struct({ a: SchemaCompat.optionalNullableWithDefault(Schema.Int, () => 1) })), '{}', '{"a":null}'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.Struct({ a: Schema.Int.pipe(Schema.withDecodingDefaultTypeKey(Effect.succeed(1)), Schema.withConstructorDefault(Effect.succeed(1))) })), '{}', '{"a":null}'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.Struct({ a: Schema.Int }).mapFields(Struct.map(Schema.optionalKey))), '{}', '{"a":null}'),
      yield* again(store, KeyValueStore.toSchemaStore(store, SchemaCompat.plainJson(Schema.Struct({ a: SchemaCompat.UnknownOrMissing }))), '{}', '{"a":null}'),
      yield* again(store, KeyValueStore.toSchemaStore(store, Schema.Struct({ a: SchemaCompat.optionalToRequired(Schema.Int, Schema.Int, { decode: () => 0, encode: () => Option.none() }) })), '{}', '{"a":null}')
    ]
  }).pipe(Effect.provide(KeyValueStore.layerMemory), Effect.runPromise)
