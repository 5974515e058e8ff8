import { Chunk, Effect, flow, Result, Stream } from "effect"

const list = <A, E>(stream: Stream.Stream<A, E>) => Effect.map(Stream.runCollect(stream), (all) => [...all])
const numbers = Stream.make(1, 2, 3, 4)

export const observeOptions = () =>
  Effect.all({
    throttled: list(Stream.throttle(numbers, { cost: (items) => items.length, units: 9, duration: "1 second" })),
    counted: list(Stream.throttle(numbers, { cost: flow(Chunk.fromIterable, (chunk) => Chunk.size(chunk)), units: 9, duration: "1 second" })),
    tapped: list(numbers.pipe(Stream.tapBoth({ onError: () => Effect.void, onElement: () => Effect.void }))),
    merged: Stream.runSum(
      Stream.merge(Stream.map(numbers, (n) => -n), Stream.map(Stream.make("ab"), (text) => text.length))
    ),
    sides: Effect.map(Stream.partitionEffect(numbers, (n) => Effect.succeed(n > 1 ? Result.succeed(n) : Result.fail("small"))), ([passes, fails]) => [fails, passes] as const).pipe(
      Effect.flatMap(([left, right]) => Effect.all([list(left), list(right)], { concurrency: 2 }))
    )
  }).pipe(Effect.scoped, Effect.runPromise)
