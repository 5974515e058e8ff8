import { Chunk, Effect, pipe, Sink, Stream } from "effect"

const numbers = Stream.range(1, 5)

export const observeArrayWillDo = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const all = yield* Stream.runCollect(numbers)
      const pairs = yield* pipe(numbers, Stream.grouped(2), Stream.map(Chunk.toArray), Stream.runCollect)
      const first = yield* Stream.run(numbers, Sink.collectAllN(2))
      return [Chunk.toReadonlyArray(all), Chunk.size(all), Array.from(pairs), [...first]]
    })
  )

const collected: Effect.Effect<Chunk.Chunk<number>> = Stream.runCollect(numbers)

export const observeChunkIsNeeded = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const windows = yield* numbers.pipe(
        Stream.sliding(2),
        Stream.map((window) => Chunk.join(Chunk.map(window, String), "-")),
        Stream.runCollect
      )
      return [JSON.stringify(windows), Chunk.head(yield* collected)]
    })
  )
