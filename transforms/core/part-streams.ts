// Streams, and the handles that fibers share: queues, refs, caches and transactions.
import type { Part } from "../effect/part.js"
import handleMembers from "./handle-members.js"
import queues from "./queues.js"
import random from "./random.js"
import refs from "./refs.js"
import streamArguments from "./stream-arguments.js"
import streamCallbacks from "./stream-callbacks.js"
import streamChunks from "./stream-chunks.js"
import streamOperators from "./stream-operators.js"
import streamSources from "./stream-sources.js"

export const streams: Part = {
  transforms: [
    streamOperators,
    streamArguments,
    streamSources,
    streamCallbacks,
    streamChunks,
    queues,
    handleMembers,
    refs,
    random
  ],
  notes: {
    "no-longer-void":
      "`Ref.set`, `Queue.shutdown`, `Cache.refresh`, `Cache.invalidateWhen` and a latch's `open`, `close` and `release` succeeded with `undefined`, and now succeed with a value. Where that value is sent on or compared, add `Effect.asVoid`.",
    "queue-states":
      "A Queue's size no longer counts waiting takers or blocked offers. After `shutdown`, `offer`, `size` and `poll` answer `false`, 0 and `None` where they interrupted. `takeN` and `takeBetween` wait for no more than the capacity, and take nothing if the least is 0.",
    "subscription-is-no-queue":
      "A subscription to a PubSub is no longer a Queue. Where one reaches another file as a `Queue.Dequeue`, write `PubSub.Subscription`, `PubSub.take` and `Stream.fromSubscription`."
  },
  unchanged: [],
  goneModules: {}
}
