import { Effect, Layer, ManagedRuntime } from "effect"

const runtime = ManagedRuntime.make(Layer.empty)

export const start = () => runtime.runFork(Effect.never)
export const stop = () => runtime.dispose()
