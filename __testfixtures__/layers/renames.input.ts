import { Effect, Layer } from "effect"

const events: Array<string> = []
const Closing = Layer.scopedDiscard(Effect.addFinalizer(() => Effect.sync(() => events.push("closed"))))

export const observeClosing = () => [Effect.runSync(Effect.provide(Effect.void, Layer.unwrapEffect(Effect.succeed(Closing)))), events]
