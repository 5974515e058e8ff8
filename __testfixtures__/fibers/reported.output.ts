import { Effect } from "effect"

export const audited = Effect.gen(function* () {
  yield* Effect.forkChild(Effect.log("audit"))
  yield* Effect.promise(() => Promise.resolve())
})

export const started = Effect.gen(function* () {
  yield* Effect.forkChild(Effect.log("audit"))
  yield* Effect.sleep(1)
})

export const all = Effect.forkChild(Effect.all([Effect.fail(1), Effect.never], { concurrency: "unbounded" }))
