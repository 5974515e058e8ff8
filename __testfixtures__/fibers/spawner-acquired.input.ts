import { Effect, Fiber } from "effect"
import { spawn } from "./spawner"

export const observeFromOtherFile = async () => {
  const events: Array<string> = []
  await Effect.runPromise(Effect.acquireUseRelease(spawn(events), () => Effect.sleep(1), Fiber.interrupt))
  return events
}
