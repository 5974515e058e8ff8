import { Context, Effect, Layer, Queue, Ref, SubscriptionRef } from "effect"

class Count extends Context.Tag("Count")<Count, SubscriptionRef.SubscriptionRef<number>>() {}

const bump = (ref: Ref.Ref<number>) => Ref.updateAndGet(ref, (n) => n + 1)

export const observeFromTag = () =>
  Effect.all([Effect.flatMap(Count, bump), Count.pipe(Effect.flatMap(Ref.get)), Effect.flatten(Count)]).pipe(
    Effect.provide(Layer.effect(Count, SubscriptionRef.make(0))),
    Effect.runSync
  )

export const observeSetThroughMember = () => {
  const ref = Ref.unsafeMake(1)
  const store = { put: (n: number) => Ref.set(ref, n) }
  return { reply: Effect.runSync(store.put(2)) }
}

export const observeCapacity = () => Effect.runSync(Effect.map(Queue.bounded(3), (queue) => queue.capacity()))
