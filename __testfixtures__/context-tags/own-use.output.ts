import { Context, Effect, Layer } from "effect"

interface Registry<Self> extends Context.Key<Self, Array<string>> {
  readonly use: (name: string) => Layer.Layer<never, never, Self>
}

export const namesIn = <Self>(registry: Registry<Self>) => Effect.map(registry, (names) => names.join())
