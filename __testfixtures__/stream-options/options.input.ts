import { Chunk, Effect, Either, Stream } from "effect"

const list = <A, E>(stream: Stream.Stream<A, E>) => Effect.map(Stream.runCollect(stream), (all) => [...all])
const numbers = Stream.make(1, 2, 3, 4)

export const observeOptions = () =>
  Effect.all({
    throttled: list(Stream.throttle(numbers, { cost: Chunk.size, units: 9, duration: "1 second" })),
    counted: list(Stream.throttle(numbers, { cost: (chunk) => Chunk.size(chunk), units: 9, duration: "1 second" })),
    tapped: list(numbers.pipe(Stream.tapBoth({ onFailure: () => Effect.void, onSuccess: () => Effect.void }))),
    merged: Stream.runSum(
      Stream.mergeWith(numbers, Stream.make("ab"), { onSelf: (n) => -n, onOther: (text) => text.length })
    ),
    sides: Stream.partitionEither(numbers, (n) => Effect.succeed(n > 1 ? Either.right(n) : Either.left("small"))).pipe(
      Effect.flatMap(([left, right]) => Effect.all([list(left), list(right)], { concurrency: 2 }))
    )
  }).pipe(Effect.scoped, Effect.runPromise)
