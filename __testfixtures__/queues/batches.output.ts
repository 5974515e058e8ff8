import { Cause, Chunk, Effect, Fiber, PubSub, Queue, Stream } from "effect"

export const observeBatches = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const queue = yield* Queue.dropping<number>(3)
      const nothing = yield* Effect.map(Queue.clear(queue), Chunk.fromIterable)
      const fits = yield* Effect.map(Queue.offerAll(queue, [1, 2, 3, 4]), (rest) => rest.length === 0)
      const two = yield* Effect.suspend(() => Queue.takeN(queue, Math.min(2, Queue.sizeUnsafe(queue))))
      const rest = yield* Effect.suspend(() => Queue.takeN(queue, Math.min(5, Queue.sizeUnsafe(queue))))
      yield* Queue.offerAll(queue, [5])
      return [Chunk.isEmpty(nothing), fits, [...two], [...rest], queue.capacity, yield* Effect.map(Queue.size(queue), (size) => size === 0)]
    })
  )

export const observeShutdown = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const queue = yield* Queue.unbounded<number>()
      const sum = yield* Effect.forkChild(Stream.runSum(Stream.catchCauseIf(Stream.fromQueue(queue), Cause.hasInterruptsOnly, () => Stream.empty)))
      yield* Queue.offer(queue, 1)
      yield* Effect.sleep(5)
      yield* Queue.shutdown(queue)
      yield* Effect.ignoreCause(Queue.await(queue))
      return [yield* Fiber.join(sum), yield* Effect.sync(() => queue.state._tag === "Done")]
    })
  )

const next = (inbox: PubSub.Subscription<string>) => PubSub.take(inbox)

export const observeSubscription = () =>
  Effect.runPromise(
    Effect.scoped(
      Effect.gen(function* () {
        const news = yield* PubSub.unbounded<string>()
        const inbox = yield* PubSub.subscribe(news)
        const later = yield* Effect.map(PubSub.subscribe(news), Stream.fromSubscription)
        yield* PubSub.publishAll(news, ["a", "b", "c"])
        return [yield* next(inbox), [...(yield* PubSub.takeUpTo(inbox, Infinity))], yield* Stream.runHead(later)]
      })
    )
  )

export const observeMailbox = () =>
  Effect.runPromise(
    Effect.gen(function* () {
      const mailbox: Queue.Queue<number, Cause.Done> = yield* Queue.make<number, Cause.Done>({ capacity: 4 })
      yield* Queue.offerAll(mailbox, [1, 2])
      yield* Queue.end(mailbox)
      return yield* Stream.runSum(Stream.fromQueue(mailbox))
    })
  )
