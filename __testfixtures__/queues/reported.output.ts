import { Effect, Queue } from "effect"

export const afterShutdown = () =>
  Effect.gen(function* () {
    const queue = yield* Queue.bounded<number>(2)
    yield* Queue.takeN(queue, 3)
    yield* Effect.forkChild(Queue.take(queue))
    const waiting = yield* Queue.size(queue)
    yield* Queue.shutdown(queue)
    return [waiting, yield* Queue.offer(queue, 1)]
  })
