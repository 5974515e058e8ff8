import { Cache, Effect, ScopedCache } from "effect"

export const makeAll = () =>
  Effect.gen(function* () {
    const byPoint = yield* Cache.make({
      capacity: 100,
      timeToLive: "1 hour",
      lookup: (point: { x: number }) => Effect.succeed(point.x)
    })
    yield* Cache.make({ capacity: 2, timeToLive: "1 hour", lookup: (id: number) => Effect.succeed(id) })
    yield* ScopedCache.make({ capacity: 100, timeToLive: "1 hour", lookup: (id: number) => Effect.succeed(id) })
    // TODO(schema-codemod): member of a handle: Count in the lookup function, or use a Metric.
    return yield* byPoint.cacheStats
  })
