import { Context, Effect, Layer } from "effect"

export class Cache extends Context.Service<Cache>()("Cache", { make: Effect.succeed({ size: 1 }) }) {
  static readonly Default = Layer.effect(this, this.make)
  // TODO(schema-codemod): Effect.Service: Move the member into the object that `make` gives.
  private isEmpty() {
    return false
  }
}

export class Pool extends Context.Service<Pool>()("Pool", {
  make: Effect.acquireRelease(Effect.succeed({ size: 1 }), () => Effect.void)
}) {
  static readonly Default = Layer.effect(this, this.make)
}

// TODO(schema-codemod): instanceof service: Test a member of the service instead.
export const isPool = (value: unknown) => value instanceof Pool
