import { PersistedCache, Persistence } from "@effect/experimental"
import { Data, Effect, PrimaryKey, Schema } from "effect"

const Film = Schema.Struct({ title: Schema.String, year: Schema.optional(Schema.Int) })

class FilmById extends Data.Class<{ id: string }> {
  [PrimaryKey.symbol]() {
    return this.id
  }
  get [Schema.symbolWithResult]() {
    return { success: Film, failure: Schema.String }
  }
}

export const lookUpFilms = () =>
  Effect.gen(function* () {
    const asked: Array<string> = []
    const make = PersistedCache.make({
      storeId: "films",
      lookup: ({ id }: FilmById) =>
        Effect.suspend(() => {
          asked.push(id)
          return id === "lost" ? Effect.fail("no film") : Effect.succeed({ title: id })
        }),
      timeToLive: (key, exit) => (exit._tag === "Success" && key.id !== "brief" ? "1 hour" : 0),
      inMemoryTTL: "1 second"
    })
    // The second cache has nothing in memory, so it reads what the first one stored.
    const results = []
    for (const cache of [yield* make, yield* make])
      for (const id of ["kept", "brief", "lost"])
        results.push(yield* Effect.orElseSucceed(cache.get(new FilmById({ id })), () => "failed"))
    return { asked, results }
  }).pipe(Effect.scoped, Effect.provide(Persistence.layerResultMemory), Effect.runPromise)
