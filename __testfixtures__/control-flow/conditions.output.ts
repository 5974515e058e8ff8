import { Effect, Option, pipe, Unify } from "effect"
import * as SchemaCompat from "../schema-compat"

const sent = Effect.succeed("sent")
const isEven = (n: number) => n % 2 === 0

const choices = (n: number) =>
  Effect.gen(function* () {
    const isOdd = () => !isEven(n)
    yield* Effect.yieldNow
    const yielded = yield* (n > 1 ? Effect.succeed(n) : Effect.succeed("small"))
    const parity = isEven(n) ? Effect.succeed("even") : Effect.succeed("odd")
    return yield* Effect.all([
      Effect.succeed(yielded),
      Effect.when(sent, Effect.sync(isOdd)),
      sent.pipe(Effect.when(Effect.sync(() => n !== 1))),
      Effect.when(sent, Effect.sync(() => !isOdd())),
      sent.pipe(Effect.when(Effect.map(Effect.sync(isOdd), (holds) => !holds))),
      parity,
      Effect.catch(Effect.flatMap(Effect.map(Effect.sync(isOdd), (holds) => !holds), (holds) => Unify.unify(holds ? sent : Effect.fail(n))), Effect.succeed),
      pipe(n, (self) => Effect.filterOrFail(Effect.succeed(self), isEven, (odd) => `odd ${odd}`), Effect.catch(Effect.succeed)),
      Effect.transposeOption(Option.map(Option.some(n), (a) => Effect.succeed(a + 1))),
      Effect.succeed(n).pipe(
        Effect.tap((value) => Effect.filterOrFail(((a) => Effect.succeed(a > 1))(value), (holds) => holds, () => ((a) => `small ${a}`)(value))),
        Effect.catch(Effect.succeed)
      ),
      Effect.zipWith(sent, Effect.void, (left) => left, { concurrent: true }),
      sent.pipe(Effect.zipWith(Effect.succeed(n), (_, right) => right, { concurrent: true }))
    ])
  })

export const observeChoices = () => Effect.runPromise(Effect.forEach([1, 2], choices))

export const observeLoops = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const seen: Array<unknown> = []
      const see = (value: unknown) => Effect.sync(() => seen.push(value))
      const greet = yield* SchemaCompat.once(see("once"))
      const lookUp = yield* SchemaCompat.cachedFunction(see)
      return [
        yield* SchemaCompat.iterate(1, { while: (n) => n < 20, body: (n) => Effect.succeed(n * 3) }),
        yield* SchemaCompat.loop(0, { while: (n) => n < 3, step: (n) => n + 1, body: see }),
        yield* SchemaCompat.loop(0, { while: (n) => n < 1, step: (n) => n + 1, body: see, discard: true }),
        yield* Effect.all([greet, greet, lookUp("a"), lookUp("a"), lookUp({}), lookUp({})]),
        yield* Effect.sleep(50).pipe(Effect.andThen(see("late")), Effect.uninterruptible, SchemaCompat.disconnect, Effect.timeoutOption(1)),
        [...seen]
      ]
    })
  )
