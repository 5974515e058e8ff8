import { Effect, Exit, Fiber, FiberId, Resource } from "effect"

const twice = (fiber: Fiber.Fiber<number>) => Effect.map(fiber, (n) => n * 2)

export const observeAsEffects = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const fiber = yield* Effect.fork(Effect.succeed(1))
      const fibers = [fiber, fiber]
      const resource = yield* Resource.manual(Effect.succeed("held"))
      return [yield* fiber, yield* twice(fiber), yield* Effect.zip(fiber, fiber), yield* Effect.all(fibers), yield* resource]
    }).pipe(Effect.scoped)
  )

export const observeMembers = async () => {
  const fiber = Effect.runFork(Effect.never)
  const before = fiber.unsafePoll()
  fiber.unsafeInterruptAsFork(FiberId.none)
  return [before, Exit.isFailure(await Effect.runPromise(fiber.await)), FiberId.threadName(fiber.id()).startsWith("#")]
}
