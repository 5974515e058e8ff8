import { Effect, Layer, ManagedRuntime } from "effect"

export function start(events: Array<string>) {
  const runtime = ManagedRuntime.make(Layer.empty)
  runtime.runFork(Effect.sync(() => events.push("first")))
  events.push("between")
  runtime.runFork(Effect.sync(() => events.push("second")))
  events.push("after")
}
