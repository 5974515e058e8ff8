import { Effect, Exit, Fiber, FiberMap, FiberSet, Option } from "effect"

export const observeInterrupts = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const [first, second, third] = yield* Effect.forEach([Effect.never, Effect.never, Effect.never], Effect.fork)
      if (!first || !second || !third) return []
      const before = yield* Fiber.poll(first)
      yield* Fiber.interrupt(first)
      yield* Effect.forEach([first], Fiber.interrupt, { discard: true })
      yield* Fiber.interruptFork(third)
      return [Option.isNone(before), Exit.isInterrupted(yield* Fiber.interrupt(second)), Exit.isFailure(yield* Fiber.await(third))]
    })
  )

export const observeInherited = async () => {
  const events: Array<string> = []
  const flush = Effect.map(Effect.sleep(10), () => events.push("flushed"))
  const acquire = flush.pipe(Effect.forkDaemon)
  const held = Effect.acquireRelease(acquire, (fiber) => Fiber.interrupt(fiber))
  await Effect.runPromise(Effect.scoped(Effect.zipRight(held, Effect.sleep(1))))
  return events
}

export const observeComposed = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const one = yield* Effect.fork(Effect.succeed(1))
      const pair = yield* Fiber.join(Fiber.zip(one, Fiber.succeed("a")))
      return [pair, yield* Fiber.join(Fiber.all([one, one])), yield* Effect.fromFiber(one)]
    })
  )

export const observeCollections = () =>
  Effect.runPromise(
    Effect.scoped(
      Effect.gen(function* () {
        const events: Array<string> = []
        const set = yield* FiberSet.make()
        yield* FiberSet.run(set, Effect.sync(() => events.push("child")))
        events.push("parent")
        yield* FiberSet.awaitEmpty(set)
        const map = yield* FiberMap.make<string>()
        return [events, FiberMap.unsafeHas(map, "a"), yield* Effect.isFailure(FiberMap.get(map, "a"))]
      })
    )
  )

export const observeReassigned = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const first = yield* Effect.fork(Effect.never)
      let current: Fiber.Fiber<never> | undefined = first
      const stop = current ? Fiber.interruptFork(current) : Effect.void
      current = undefined
      yield* stop
      return Exit.isFailure(yield* Fiber.await(first))
    })
  )

export const observeThroughAdapter = () =>
  Effect.runPromise(
    Effect.gen(function* (_) {
      const fiber = yield* _(Effect.succeed(1), Effect.fork)
      const value = yield* _(fiber)
      yield* _(Fiber.interrupt(fiber))
      return value
    })
  )
