import { Context, Effect, Layer, ManagedRuntime, Queue } from "effect"

class Db extends Context.Service<Db>()("Db", { make: Effect.succeed({ save: () => Effect.promise(async () => 1) }) }) {
  static readonly Default = Layer.effect(this, this.make)
}

const audit = Effect.log("audit")

export const inPipe = audit.pipe(Effect.forkChild, Effect.andThen(Effect.promise(async () => 1)))
export const started = audit.pipe(Effect.forkChild, Effect.andThen(Effect.sleep(1)))

export const beforeService = Effect.gen(function* () {
  const db = yield* Db
  yield* Effect.forkChild(audit)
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
