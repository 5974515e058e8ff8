import { Effect, Layer } from "effect"

const events: Array<string> = []
const Closing = Layer.effectDiscard(Effect.addFinalizer(() => Effect.sync(() => events.push("closed"))))

export const observeClosing = () => [Effect.runSync(Effect.provide(Effect.void, Layer.unwrap(Effect.succeed(Closing)))), events]
