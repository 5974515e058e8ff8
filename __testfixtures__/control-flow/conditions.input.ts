import { Effect, Option, pipe } from "effect"

const sent = Effect.succeed("sent")
const isEven = (n: number) => n % 2 === 0

const choices = (n: number) =>
  Effect.gen(function* () {
    const isOdd = () => !isEven(n)
    yield* Effect.yieldNow()
    const yielded = yield* Effect.if(n > 1, { onTrue: () => Effect.succeed(n), onFalse: () => Effect.succeed("small") })
    const parity = Effect.if(isEven(n), { onTrue: () => Effect.succeed("even"), onFalse: () => Effect.succeed("odd") })
    return yield* Effect.all([
      Effect.succeed(yielded),
      Effect.when(sent, isOdd),
      sent.pipe(Effect.unless(() => n === 1)),
      Effect.unless(sent, isOdd),
      sent.pipe(Effect.unlessEffect(Effect.sync(isOdd))),
      parity,
      Effect.merge(Effect.if(Effect.negate(Effect.sync(isOdd)), { onTrue: () => sent, onFalse: () => Effect.fail(n) })),
      pipe(n, Effect.liftPredicate(isEven, (odd) => `odd ${odd}`), Effect.merge),
      Effect.transposeMapOption(Option.some(n), (a) => Effect.succeed(a + 1)),
      Effect.succeed(n).pipe(
        Effect.filterEffectOrFail({ predicate: (a) => Effect.succeed(a > 1), orFailWith: (a) => `small ${a}` }),
        Effect.merge
      ),
      Effect.zipLeft(sent, Effect.void, { concurrent: true }),
      sent.pipe(Effect.zipRight(Effect.succeed(n), { concurrent: true }))
    ])
  })

export const observeChoices = () => Effect.runPromise(Effect.forEach([1, 2], choices))

export const observeLoops = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const seen: Array<unknown> = []
      const see = (value: unknown) => Effect.sync(() => seen.push(value))
      const greet = yield* Effect.once(see("once"))
      const lookUp = yield* Effect.cachedFunction(see)
      return [
        yield* Effect.iterate(1, { while: (n) => n < 20, body: (n) => Effect.succeed(n * 3) }),
        yield* Effect.loop(0, { while: (n) => n < 3, step: (n) => n + 1, body: see }),
        yield* Effect.loop(0, { while: (n) => n < 1, step: (n) => n + 1, body: see, discard: true }),
        yield* Effect.all([greet, greet, lookUp("a"), lookUp("a"), lookUp({}), lookUp({})]),
        yield* Effect.sleep(50).pipe(Effect.zipRight(see("late")), Effect.uninterruptible, Effect.disconnect, Effect.timeoutOption(1)),
        [...seen]
      ]
    })
  )
