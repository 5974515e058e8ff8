import { Effect, flow, Option, Schema } from "effect"
import { KeyValueStore } from "effect/persistence"
import * as SchemaCompat from "../schema-compat"

const Note = Schema.Struct({ text: Schema.optional(Schema.String) })

const theme: Effect.Effect<Option.Option<string>, KeyValueStore.KeyValueStoreError, KeyValueStore.KeyValueStore> = Effect.flatMap(
  KeyValueStore.KeyValueStore,
  (store) => Effect.map(store.get("theme"), Option.fromUndefinedOr)
)
const save = (notes: Readonly<KeyValueStore.SchemaStore<Schema.Codec<typeof Note.Type, unknown>>>) => notes.set("note", { text: undefined })

const Notes = SchemaCompat.serviceWithLayer(
  "Notes",
  KeyValueStore.KeyValueStore.useSync((store) => KeyValueStore.toSchemaStore(store, SchemaCompat.plainJson(Note)))
)

export const observeLayer = () =>
  Effect.gen(function* () {
    yield* save(yield* Notes.tag)
    return yield* Effect.forEach(["note", "other"], flow((yield* KeyValueStore.KeyValueStore).get, Effect.map(Option.fromUndefinedOr)))
  }).pipe(Effect.provide(Notes.layer, { local: true }), Effect.provide(KeyValueStore.layerMemory), Effect.runPromise)

export const observeStore = () =>
  Effect.gen(function* () {
    const store = yield* KeyValueStore.KeyValueStore
    yield* save(KeyValueStore.toSchemaStore(store, SchemaCompat.plainJson(Note)))
    yield* KeyValueStore.toSchemaStore(store, Schema.Int).set("count", 1)
    yield* store.modify("count", (count) => `${count}0`)
    return [Option.fromUndefinedOr(yield* store.get("note")), yield* Effect.map(store.get("count"), Option.fromUndefinedOr).pipe(Effect.map(Option.isSome)), yield* theme]
  }).pipe(Effect.provide(KeyValueStore.layerMemory), Effect.runPromise)
