import { Effect, Fiber } from "effect"

export const observeJoined = () => Effect.runPromise(Effect.flatMap(Effect.fork(Effect.succeed(1)), Fiber.join))
