import { Context, Effect, Layer, Queue, Ref, SubscriptionRef } from "effect"

class Count extends Context.Service<Count, SubscriptionRef.SubscriptionRef<number>>()("Count") {}

const bump = (ref: SubscriptionRef.SubscriptionRef<number>) => SubscriptionRef.updateAndGet(ref, (n) => n + 1)

export const observeFromTag = () =>
  Effect.all([Effect.flatMap(Count, bump), Count.pipe(Effect.flatMap(SubscriptionRef.get)), Effect.flatMap(Count, (handle) => SubscriptionRef.get(handle))]).pipe(
    Effect.provide(Layer.effect(Count, SubscriptionRef.make(0))),
    Effect.runSync
  )

export const observeSetThroughMember = () => {
  const ref = Ref.makeUnsafe(1)
  const store = { put: (n: number) => Effect.asVoid(Ref.set(ref, n)) }
  return { reply: Effect.runSync(store.put(2)) }
}

export const observeCapacity = () => Effect.runSync(Effect.map(Queue.bounded(3), (queue) => queue.capacity))
