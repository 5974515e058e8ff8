import { Effect, Exit, Fiber, FiberMap, FiberSet, Option, pipe } from "effect"

export const observeInterrupts = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const [first, second, third] = yield* Effect.forEach([Effect.never, Effect.never, Effect.never], (effect) => Effect.forkChild(effect))
      if (!first || !second || !third) return []
      const before = yield* Effect.sync(() => Option.fromUndefinedOr(first.pollUnsafe()))
      yield* Fiber.interrupt(first)
      yield* Effect.forEach([first], Fiber.interrupt, { discard: true })
      yield* Effect.sync(() => third.interruptUnsafe())
      return [Option.isNone(before), Exit.hasInterrupts(yield* Effect.andThen(Fiber.interrupt(second), Fiber.await(second))), Exit.isFailure(yield* Fiber.await(third))]
    })
  )

export const observeInherited = async () => {
  const events: Array<string> = []
  const flush = Effect.map(Effect.sleep(10), () => events.push("flushed"))
  const acquire = flush.pipe(Effect.forkDetach({ uninterruptible: "inherit" }))
  const held = Effect.acquireRelease(acquire, (fiber) => Fiber.interrupt(fiber))
  await Effect.runPromise(Effect.scoped(Effect.andThen(held, Effect.sleep(1))))
  return events
}

export const observeComposed = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const one = yield* Effect.forkChild(Effect.succeed(1))
      const pair = yield* Fiber.join(Effect.runFork(Effect.zip(Fiber.join(one), Fiber.join(Effect.runFork(Effect.succeed("a"))))))
      return [pair, yield* Fiber.join(Effect.runFork(Fiber.joinAll([one, one]))), yield* Fiber.join(one)]
    })
  )

export const observeCollections = () =>
  Effect.runPromise(
    Effect.scoped(
      Effect.gen(function* () {
        const events: Array<string> = []
        const set = yield* FiberSet.make()
        yield* FiberSet.run(set, Effect.sync(() => events.push("child")), { startImmediately: false })
        events.push("parent")
        yield* FiberSet.awaitEmpty(set)
        const map = yield* FiberMap.make<string>()
        return [events, FiberMap.hasUnsafe(map, "a"), yield* Effect.isFailure(Effect.flatMap(FiberMap.get(map, "a"), Effect.fromOption))]
      })
    )
  )

export const observeReassigned = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const first = yield* Effect.forkChild(Effect.never)
      let current: Fiber.Fiber<never> | undefined = first
      const stop = current ? ((fiberNow) => Effect.sync(() => fiberNow.interruptUnsafe()))(current) : Effect.void
      current = undefined
      yield* stop
      return Exit.isFailure(yield* Fiber.await(first))
    })
  )

export const observeThroughAdapter = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const fiber = yield* pipe(Effect.succeed(1), (effect) => Effect.forkChild(effect))
      const value = yield* Fiber.join(fiber)
      yield* Fiber.interrupt(fiber)
      return value
    })
  )
