import { Chunk, Effect, Fiber, Mailbox, PubSub, Queue, Stream } from "effect"

export const observeBatches = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const queue = yield* Queue.dropping<number>(3)
      const nothing = yield* Queue.takeAll(queue)
      const fits = yield* Queue.offerAll(queue, [1, 2, 3, 4])
      const two = yield* Queue.takeUpTo(queue, 2)
      const rest = yield* Queue.takeBetween(queue, 0, 5)
      yield* Queue.offerAll(queue, [5])
      return [Chunk.isEmpty(nothing), fits, [...two], [...rest], Queue.capacity(queue), yield* Queue.isEmpty(queue)]
    })
  )

export const observeShutdown = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const queue = yield* Queue.unbounded<number>()
      const sum = yield* Effect.fork(Stream.runSum(Stream.fromQueue(queue)))
      yield* Queue.offer(queue, 1)
      yield* Effect.sleep(5)
      yield* Queue.shutdown(queue)
      yield* Queue.awaitShutdown(queue)
      return [yield* Fiber.join(sum), yield* Queue.isShutdown(queue)]
    })
  )

const next = (inbox: Queue.Dequeue<string>) => Queue.take(inbox)

export const observeSubscription = () =>
  Effect.runPromise(
    Effect.scoped(
      Effect.gen(function* () {
        const news = yield* PubSub.unbounded<string>()
        const inbox = yield* PubSub.subscribe(news)
        const later = yield* Stream.fromPubSub(news, { scoped: true })
        yield* PubSub.publishAll(news, ["a", "b", "c"])
        return [yield* next(inbox), [...(yield* Queue.takeAll(inbox))], yield* Stream.runHead(later)]
      })
    )
  )

export const observeMailbox = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const mailbox: Mailbox.Mailbox<number> = yield* Mailbox.make<number>(4)
      yield* mailbox.offerAll([1, 2])
      yield* mailbox.end
      return yield* Stream.runSum(Mailbox.toStream(mailbox))
    })
  )
