import { Effect, Exit, Option, pipe, Stream, Tuple } from "effect"

const numbers = [1, 2, 3, 4]
const half = (n: number) => (n % 2 === 0 ? Effect.succeed(n / 2) : Effect.fail(`odd ${n}`))
const isSmall = (n: number) => Effect.succeed(n < 3)
const options = { concurrency: "unbounded" } as const

export const observePartition = () =>
  Effect.runSync(
    Effect.gen(function* () {
      const [halves, odd] = yield* Effect.partition(numbers, half)
      const [, problems] = yield* pipe(numbers, Effect.partition(half, { concurrency: 2 }))
      const count = yield* Effect.partition(numbers, half).pipe(Effect.map(([passed]) => passed.length))
      return { odd, halves, problems, count, pair: yield* Effect.map(Effect.partition(numbers, half), ([passes, fails]) => Tuple.make(fails, passes)) }
    })
  )

export const observeOthers = () =>
  Effect.runPromise(
    Effect.all([
      Effect.all(numbers.map(half), { mode: "result" }),
      Effect.forEach(numbers, isSmall, options),
      Effect.map(Effect.forEach(numbers.map(half), Effect.exit), (exits) => exits.filter(Exit.isSuccess).map(({ value }) => value)),
      pipe(numbers.map(isSmall), (self) => Effect.all(self, { concurrency: 2 })),
      Effect.filter(numbers, (n) => Effect.succeed(n !== 2)),
      Effect.map(Effect.all(numbers.map(isSmall)), (values) => values.map((small) => (small ? Option.some("small") : Option.none())).flatMap(Option.toArray)),
      Effect.Do.pipe(Effect.bind("n", () => half(2)), Effect.flatMap((scope) => Effect.map(Effect.all((({ n }) => ({ small: isSmall(n) }))(scope), { concurrency: 2 }), (bound) => ({ ...scope, ...bound })))),
      Effect.map(Effect.findFirst(numbers, (item) => Effect.map(isSmall(item), (result) => !result)), Option.isNone),
      pipe(numbers, (self) => Effect.map(Effect.findFirst(self, isSmall), Option.isSome)),
      Stream.runCollect(Stream.takeWhileEffect(Stream.fromIterable(numbers), isSmall)),
      Stream.runCollect(Stream.takeUntilEffect(Stream.fromIterable(numbers), isSmall)),
      Stream.runCollect(Stream.dropWhileEffect(Stream.fromIterable(numbers), isSmall)),
      Stream.runCollect(Stream.dropUntilEffect(Stream.fromIterable(numbers), isSmall)),
      Effect.flip(Effect.forEach(numbers, (item) => Effect.flip(half(item)))),
      Effect.map(Effect.all(numbers.map(isSmall)), (values) => values.reduce((count, small) => count + Number(small), 0)),
      pipe(numbers, Effect.reduce(() => ({ sum: 0 }), ({ sum }, n) => Effect.succeed({ sum: sum + n })))
    ])
  )
