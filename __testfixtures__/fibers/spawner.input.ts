import { Effect, Fiber } from "effect"

const writing = (events: Array<string>) => Effect.map(Effect.sleep(15), () => events.push("written"))

export const spawn = (events: Array<string>) => Effect.forkDaemon(writing(events))

class Flusher {
  readonly events: Array<string> = []
  start() {
    return Effect.forkDaemon(writing(this.events))
  }
}

export const observeFromMethod = async () => {
  const flusher = new Flusher()
  await Effect.runPromise(Effect.acquireUseRelease(flusher.start(), () => Effect.sleep(1), Fiber.interrupt))
  return flusher.events
}
