import { KeyValueStore } from "@effect/platform"
import { Effect, Option, Schema } from "effect"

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
      return yield* store.get("key")
    }).pipe(Effect.orElseSucceed(() => "refused"))
  )

export const observeSchemas = () =>
  Effect.gen(function* () {
    const store = yield* KeyValueStore.KeyValueStore
    return [
      yield* again(store, store.forSchema(Schema.Date), '"2020-01-01"', '0'),
      yield* again(store, store.forSchema(Schema.DateFromNumber), '0', '"NaN"'),
      yield* again(store, store.forSchema(Schema.DateTimeUtc), '"2020-01-01"'),
      yield* again(store, store.forSchema(Schema.DateTimeUtcFromNumber), '0', '"Infinity"'),
      yield* again(store, store.forSchema(Schema.BigInt), '"1"', '1'),
      yield* again(store, store.forSchema(Schema.BigIntFromNumber), '1', '"NaN"'),
      yield* again(store, store.forSchema(Schema.NumberFromString), '"1"', '"NaN"'),
      yield* again(store, store.forSchema(Schema.Finite), '1', '"NaN"'),
      yield* again(store, store.forSchema(Schema.Positive), '1', '"Infinity"'),
      yield* again(store, store.forSchema(Schema.Number.pipe(Schema.between(0, 5))), '1', '"NaN"'),
      yield* again(store, store.forSchema(Schema.Number.pipe(Schema.greaterThan(1))), '"Infinity"'),
      yield* again(store, store.forSchema(Schema.Number.annotations({ title: "Size" })), '"NaN"'),
      yield* again(store, store.forSchema(Schema.Duration), '{"_tag":"Millis","millis":1}', '{"_tag":"Infinity"}'),
      yield* again(store, store.forSchema(Schema.DurationFromMillis), '1', '"Infinity"'),
      yield* again(store, store.forSchema(Schema.Option(Schema.Int)), '{"_tag":"None"}', '{"_tag":"Some","value":1}'),
      yield* again(store, store.forSchema(Schema.OptionFromNullOr(Schema.Int)), 'null', '1'),
      yield* again(store, store.forSchema(Schema.Either({ left: Schema.String, right: Schema.Int })), '{"_tag":"Left","left":"a"}'),
      yield* again(store, store.forSchema(Schema.Uint8Array), '[1]', '"AQ=="'),
      yield* again(store, store.forSchema(Schema.Uint8ArrayFromBase64), '"AQ=="'),
      yield* again(store, store.forSchema(Schema.ReadonlySet(Schema.Int)), '[1]'),
      yield* again(store, store.forSchema(Schema.ReadonlyMap({ key: Schema.String, value: Schema.Int })), '[["a",1]]'),
      yield* again(store, store.forSchema(Schema.HashSet(Schema.Int)), '[1]'),
      yield* again(store, store.forSchema(Schema.Chunk(Schema.Int)), '[1]'),
      yield* again(store, store.forSchema(Schema.Record({ key: Schema.String, value: Schema.Int })), '{"a":1}'),
      yield* again(store, store.forSchema(Schema.URL), '"http://shop.test/"'),
      yield* again(store, store.forSchema(Schema.BigDecimal), '"1.5"'),
      yield* again(store, store.forSchema(Schema.Defect), '{"name":"Error","message":"no"}', '1'),
      yield* again(store, store.forSchema(Schema.Any), 'null', '{"a":1}'),
      yield* again(store, store.forSchema(Schema.Literal(1, null)), 'null', '"1"'),
      yield* again(store, store.forSchema(Schema.Enums({ A: 0 })), '0'),
      yield* again(store, store.forSchema(Schema.parseJson(Schema.Number)), '"1"'),
      yield* again(store, store.forSchema(Schema.Tuple(Schema.Int, Schema.optionalElement(Schema.Int))), '[1]', '[1,null]'),
      yield* again(store, store.forSchema(Schema.Redacted(Schema.String)), '"a"'),
      yield* again(store, store.forSchema(Schema.Struct({ a: Schema.optionalWith(Schema.Int, { as: "Option" }) })), '{}', '{"a":null}'),
      yield* again(store, store.forSchema(Schema.Struct({ a: Schema.optionalWith(Schema.Int, { as: "Option", nullable: true }) })), '{}', '{"a":null}'),
      yield* again(store, store.forSchema(Schema.Struct({ a: Schema.optionalWith(Schema.Int, { as: "Option", exact: true }) })), '{}', '{"a":null}'),
      yield* again(store, store.forSchema(Schema.Struct({ a: Schema.optionalWith(Schema.Int, { nullable: true }) })), '{}', '{"a":null}'),
      yield* again(store, store.forSchema(Schema.Struct({ a: Schema.optionalWith(Schema.Int, { nullable: true, exact: true }) })), '{}', '{"a":null}'),
      yield* again(store, store.forSchema(Schema.Struct({ a: Schema.optionalWith(Schema.Int, { nullable: true, default: () => 1 }) })), '{}', '{"a":null}'),
      yield* again(store, store.forSchema(Schema.Struct({ a: Schema.optionalWith(Schema.Int, { exact: true, default: () => 1 }) })), '{}', '{"a":null}'),
      yield* again(store, store.forSchema(Schema.partialWith(Schema.Struct({ a: Schema.Int }), { exact: true })), '{}', '{"a":null}'),
      yield* again(store, store.forSchema(Schema.Struct({ a: Schema.Unknown })), '{}', '{"a":null}'),
      yield* again(store, store.forSchema(Schema.Struct({ a: Schema.optionalToRequired(Schema.Int, Schema.Int, { decode: () => 0, encode: () => Option.none() }) })), '{}', '{"a":null}')
    ]
  }).pipe(Effect.provide(KeyValueStore.layerMemory), Effect.runPromise)
