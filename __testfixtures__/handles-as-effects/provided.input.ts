import { Context, Effect, Layer, Queue, Ref } from "effect"

class Job extends Context.Tag("Job")<Job, string>() {}

export const jobs = Effect.runSync(
  Effect.gen(function* () {
    const queue = yield* Queue.unbounded<string>()
    const ref = yield* Ref.make("kept")
    yield* Queue.offer(queue, "queued")
    const first = yield* Job.pipe(Effect.provideServiceEffect(Job, queue))
    const second = yield* Effect.provide(Job, Layer.effect(Job, ref))
    return [first, second]
  })
)
