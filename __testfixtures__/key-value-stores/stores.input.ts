import { type Error, KeyValueStore } from "@effect/platform"
import { Effect, Option, Schema } from "effect"

const Note = Schema.Struct({ text: Schema.optional(Schema.String) })

const theme: Effect.Effect<Option.Option<string>, Error.PlatformError, KeyValueStore.KeyValueStore> = Effect.flatMap(
  KeyValueStore.KeyValueStore,
  (store) => store.get("theme")
)
const save = (notes: KeyValueStore.SchemaStore<typeof Note.Type, never>) => notes.set("note", { text: undefined })

const Notes = KeyValueStore.layerSchema(Note, "Notes")

export const observeLayer = () =>
  Effect.gen(function* () {
    yield* save(yield* Notes.tag)
    return yield* Effect.forEach(["note", "other"], (yield* KeyValueStore.KeyValueStore).get)
  }).pipe(Effect.provide(Notes.layer), Effect.provide(KeyValueStore.layerMemory), Effect.runPromise)

export const observeStore = () =>
  Effect.gen(function* () {
    const store = yield* KeyValueStore.KeyValueStore
    yield* save(store.forSchema(Note))
    yield* store.forSchema(Schema.Int).set("count", 1)
    yield* store.modify("count", (count) => `${count}0`)
    return [yield* store.get("note"), yield* store.get("count").pipe(Effect.map(Option.isSome)), yield* theme]
  }).pipe(Effect.provide(KeyValueStore.layerMemory), Effect.runPromise)
