import { type Channel, Chunk, Effect, Exit, flow, HashSet, Queue, Sink, Stream } from "effect"

export type Parser = Channel.Channel<number, Error, void, string>

const numbers = Stream.make(1, 2, 2)

export const observeSinks = () =>
  Effect.gen(function* () {
    const queue = yield* Queue.unbounded<number>()
    const sizes: Array<number> = []
    yield* Stream.run(numbers, Sink.forEachArray((items) => Queue.offerAll(queue, items)))
    yield* Stream.run(
      numbers,
      Sink.forEachArray(flow(Chunk.fromIterable, (chunk) => Effect.sync(() => sizes.push(Chunk.size(chunk)))))
    )
    return [
      sizes,
      yield* Queue.offer(queue, 3),
      [...(yield* Queue.clear(queue))],
      yield* Stream.run(numbers, Sink.reduce(() => "", (text, item) => text + String(item))),
      HashSet.size(yield* Stream.run(numbers, Sink.map(Sink.collect<number>(), HashSet.fromIterable))),
      yield* Stream.runSum(Stream.flattenTake(Stream.make([1] as const, Exit.void, [2] as const)))
    ]
  }).pipe(Effect.runPromise)
