import { Effect, Exit, Mailbox, Stream } from "effect"

const drain = (inbox: Mailbox.ReadonlyMailbox<number, string>) =>
  Effect.gen(function* () {
    const seen: Array<number> = []
    while (true) {
      const [items, done] = yield* inbox.takeAll
      seen.push(...items)
      if (done) return seen
    }
  })

export const observeMailbox = () =>
  Effect.gen(function* () {
    const filled = yield* Mailbox.make<number, string>({ capacity: 8 })
    yield* filled.offerAll([1, 2]).pipe(Mailbox.into(filled))
    const failed = yield* Mailbox.make<number, string>()
    failed.unsafeDone(Exit.fail("boom"))
    const streamed = yield* Mailbox.fromStream(Stream.make(3, 4))
    return [yield* drain(filled), yield* Effect.flip(drain(failed)), yield* drain(streamed)]
  }).pipe(Effect.scoped, Effect.runPromise)
