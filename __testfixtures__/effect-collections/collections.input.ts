import { Effect, Option, pipe } from "effect"

const numbers = [1, 2, 3, 4]
const half = (n: number) => (n % 2 === 0 ? Effect.succeed(n / 2) : Effect.fail(`odd ${n}`))
const isSmall = (n: number) => Effect.succeed(n < 3)
const options = { concurrency: "inherit", batching: true } as const

export const observePartition = () =>
  Effect.runSync(
    Effect.gen(function* () {
      const [odd, halves] = yield* Effect.partition(numbers, half)
      const [problems] = yield* pipe(numbers, Effect.partition(half, { concurrency: 2 }))
      const count = yield* Effect.partition(numbers, half).pipe(Effect.map(([, passed]) => passed.length))
      return { odd, halves, problems, count, pair: yield* Effect.partition(numbers, half) }
    })
  )

export const observeOthers = () =>
  Effect.runPromise(
    Effect.all([
      Effect.all(numbers.map(half), { mode: "either" }),
      Effect.forEach(numbers, isSmall, options),
      Effect.allSuccesses(numbers.map(half)),
      pipe(numbers.map(isSmall), Effect.allWith({ concurrency: 2 })),
      Effect.filter(numbers, (n) => Effect.succeed(n === 2), { negate: true }),
      Effect.filterMap(numbers.map(isSmall), (small) => (small ? Option.some("small") : Option.none())),
      Effect.Do.pipe(Effect.bind("n", () => half(2)), Effect.bindAll(({ n }) => ({ small: isSmall(n) }), { concurrency: 2 })),
      Effect.every(numbers, isSmall),
      pipe(numbers, Effect.exists(isSmall)),
      Effect.takeWhile(numbers, isSmall),
      Effect.takeUntil(numbers, isSmall),
      Effect.dropWhile(numbers, isSmall),
      Effect.dropUntil(numbers, isSmall),
      Effect.validateFirst(numbers, half),
      Effect.mergeAll(numbers.map(isSmall), 0, (count, small) => count + Number(small)),
      pipe(numbers, Effect.reduce({ sum: 0 }, ({ sum }, n) => Effect.succeed({ sum: sum + n })))
    ])
  )
