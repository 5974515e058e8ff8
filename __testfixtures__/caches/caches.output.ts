import { Cache, Effect, Exit, RcMap } from "effect"

const lookup: (key: string) => Effect.Effect<number, string> = (key) => (key ? Effect.succeed(key.length) : Effect.fail("empty"))
const count = (cache: Cache.Cache<string, number, string>) => Cache.size(cache)

export const observeCaches = () =>
  Effect.gen(function* () {
    const cache = yield* Cache.makeWith(lookup, {
      capacity: 100,
      timeToLive: (exit) => (Exit.isSuccess(exit) ? "1 hour" : 0)
    })
    const sessions = yield* RcMap.make({ lookup })
    yield* RcMap.get(sessions, "a")
    return [yield* Cache.get(cache, "abc"), yield* count(cache), yield* Effect.map(RcMap.keys(sessions), (items) => [...items])]
  }).pipe(Effect.scoped, Effect.runPromise)
