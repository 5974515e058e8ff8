import { Effect } from "effect"

export const audited = Effect.gen(function* () {
  yield* Effect.fork(Effect.log("audit"))
  yield* Effect.promise(() => Promise.resolve())
})

export const started = Effect.gen(function* () {
  yield* Effect.fork(Effect.log("audit"))
  yield* Effect.sleep(1)
})

export const all = Effect.forkAll([Effect.fail(1), Effect.never])
