import { type Channel, Chunk, Effect, HashSet, Queue, Sink, Stream, Take } from "effect"

export type Parser = Channel.Channel<number, string, Error>

const numbers = Stream.make(1, 2, 2)

export const observeSinks = () =>
  Effect.gen(function* () {
    const queue = yield* Queue.unbounded<number>()
    const sizes: Array<number> = []
    yield* Stream.run(numbers, Sink.fromQueue(queue))
    yield* Stream.run(
      numbers,
      Sink.forEachChunk((chunk) => Effect.sync(() => sizes.push(Chunk.size(chunk))))
    )
    return [
      sizes,
      yield* Queue.offer(queue, 3),
      [...(yield* Queue.takeAll(queue))],
      yield* Stream.run(numbers, Sink.mkString),
      HashSet.size(yield* Stream.run(numbers, Sink.collectAllToSet<number>())),
      yield* Stream.runSum(Stream.flattenTake(Stream.make(Take.of(1), Take.end, Take.of(2))))
    ]
  }).pipe(Effect.runPromise)
