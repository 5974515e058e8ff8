import { Effect, Exit, Fiber, Resource } from "effect"

const twice = (fiber: Fiber.Fiber<number>) => Effect.map(Fiber.join(fiber), (n) => n * 2)

export const observeAsEffects = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const fiber = yield* Effect.forkChild(Effect.succeed(1))
      const fibers = [fiber, fiber]
      const resource = yield* Resource.manual(Effect.succeed("held"))
      return [yield* Fiber.join(fiber), yield* twice(fiber), yield* Effect.zip(Fiber.join(fiber), Fiber.join(fiber)), yield* Effect.all(fibers.map(Fiber.join)), yield* Resource.get(resource)]
    }).pipe(Effect.scoped)
  )

export const observeMembers = async () => {
  const fiber = Effect.runFork(Effect.never)
  const before = fiber.pollUnsafe() ?? null
  fiber.interruptUnsafe()
  return [before, Exit.isFailure(await Effect.runPromise(Fiber.await(fiber))), `#${fiber.id}`.startsWith("#")]
}
