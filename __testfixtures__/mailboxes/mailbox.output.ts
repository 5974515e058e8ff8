import { Cause, Chunk, Effect, Exit, Pull, Queue, Stream } from "effect"

const drain = (inbox: Queue.Dequeue<number, string | Cause.Done>) =>
  Effect.gen(function* () {
    const seen: Array<number> = []
    while (true) {
      const [items, done] = yield* Pull.catchDone(Effect.map(Queue.takeAll(inbox), (items) => [Chunk.fromIterable(items), inbox.state._tag === "Done"] as const), () => Effect.succeed([Chunk.empty(), true] as const))
      seen.push(...items)
      if (done) return seen
    }
  })

export const observeMailbox = () =>
  Effect.gen(function* () {
    const filled = yield* Queue.make<number, string | Cause.Done>({ capacity: 8 })
    yield* Effect.map(Queue.offerAll(filled, [1, 2]), Chunk.fromIterable).pipe(Queue.into(filled))
    const failed = yield* Queue.make<number, string | Cause.Done>()
    Exit.match(Exit.fail("boom"), { onSuccess: () => Queue.endUnsafe(failed), onFailure: (cause) => Queue.failCauseUnsafe(failed, cause) })
    const streamed = yield* Stream.toQueue(Stream.make(3, 4), { capacity: "unbounded" })
    return [yield* drain(filled), yield* Effect.flip(drain(failed)), yield* drain(streamed)]
  }).pipe(Effect.scoped, Effect.runPromise)
