import { Effect, Layer, ManagedRuntime, Queue } from "effect"

class Db extends Effect.Service<Db>()("Db", { succeed: { save: () => Effect.promise(async () => 1) } }) {}

const audit = Effect.log("audit")

export const inPipe = audit.pipe(Effect.fork, Effect.zipRight(Effect.promise(async () => 1)))
export const started = audit.pipe(Effect.fork, Effect.zipRight(Effect.sleep(1)))

export const beforeService = Effect.gen(function* () {
  const db = yield* Db
  yield* Effect.fork(audit)
  yield* db.save()
})

export const waiting = Effect.gen(function* () {
  const queue = yield* Queue.unbounded<number>()
  const worker = Effect.forever(Queue.take(queue))
  yield* Effect.forkScoped(worker)
  return yield* Queue.size(queue)
})

const close = () => {
  throw new Error("closed already")
}
export const closing = Effect.addFinalizer(() => Effect.sync(close))

export async function disposedEarly() {
  const runtime = ManagedRuntime.make(Layer.empty)
  await runtime.runPromise(audit)
  const pending = runtime.runPromise(Effect.sleep(10))
  await runtime.dispose()
  return pending
}
