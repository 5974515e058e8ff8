import { Effect } from "effect"

export class Cache extends Effect.Service<Cache>()("Cache", { succeed: { size: 1 } }) {
  private isEmpty() {
    return false
  }
}

export class Pool extends Effect.Service<Pool>()("Pool", {
  effect: Effect.acquireRelease(Effect.succeed({ size: 1 }), () => Effect.void)
}) {}

export const isPool = (value: unknown) => value instanceof Pool
