import { Cache, Effect, Exit, RcMap } from "effect"

const lookup: Cache.Lookup<string, number, string> = (key) => (key ? Effect.succeed(key.length) : Effect.fail("empty"))
const count = (cache: Cache.ConsumerCache<string, number, string>) => cache.size

export const observeCaches = () =>
  Effect.gen(function* () {
    const cache = yield* Cache.makeWith({
      capacity: 100,
      lookup,
      timeToLive: (exit) => (Exit.isSuccess(exit) ? "1 hour" : 0)
    })
    const sessions = yield* RcMap.make({ lookup })
    yield* RcMap.get(sessions, "a")
    return [yield* cache.get("abc"), yield* count(cache), yield* RcMap.keys(sessions)]
  }).pipe(Effect.scoped, Effect.runPromise)
