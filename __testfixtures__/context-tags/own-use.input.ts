import { Context, Effect, Layer } from "effect"

interface Registry<Self> extends Context.Tag<Self, Array<string>> {
  readonly use: (name: string) => Layer.Layer<never, never, Self>
}

export const namesIn = <Self>(registry: Registry<Self>) => Effect.map(registry, (names) => names.join())
