import { Context, Effect, Layer, Schedule } from "effect"

class Mode extends Context.Tag("Mode")<Mode, string>() {}
class Size extends Context.Tag("Size")<Size, number>() {}

const Fast = Layer.succeed(Mode, "fast")
const broken: Layer.Layer<Mode, string> = Layer.fail("no disk")
const fallback = (name = "default") => Layer.succeed(Mode, name)
const mode = <E>(layer: Layer.Layer<Mode, E>) => Effect.runSync(Effect.catchAll(Effect.provide(Mode, layer), Effect.succeed))
const size = (layer: Layer.Layer<Size>) => Effect.runSync(Effect.provide(Size, layer))

export const observeRecovery = () => [
  mode(Layer.orElse(broken, fallback)),
  mode(broken.pipe(Layer.orElse(() => Fast))),
  mode(broken.pipe(Layer.mapError((reason) => reason.length))),
  mode(Layer.service(Mode).pipe(Layer.provide(Fast))),
  mode(Layer.context<Mode>().pipe(Layer.provide(Fast), Layer.merge(Fast.pipe(Layer.discard))))
]
export const observeDerived = () => [
  size(Layer.map(Fast, (context) => Context.make(Size, Context.get(context, Mode).length))),
  size(Layer.function(Mode, Size, (name) => name.length).pipe(Layer.provide(Fast))),
  size(Fast.pipe(Layer.project(Mode, Size, (name) => name.length)))
]
export const observeRetry = () => {
  let attempts = 0
  const flaky = Layer.effect(Size, Effect.suspend(() => (++attempts < 3 ? Effect.fail("busy") : Effect.succeed(attempts))))
  return Effect.runPromise(Effect.provide(Size, flaky.pipe(Layer.retry(Schedule.recurs(5)))))
}
export const observeMemoized = () => {
  let built = 0
  const Counted = Layer.sync(Size, () => ++built)
  const twice = Effect.flatMap(Layer.memoize(Counted), (layer) => Effect.all([Effect.provide(Size, layer), Effect.provide(Size, layer)]))
  return Effect.runSync(Effect.scoped(twice))
}
export const observeScopes = () => {
  const events: Array<string> = []
  const note = (event: string) => Effect.sync(() => void events.push(event))
  const resource = note("open").pipe(Effect.acquireRelease(() => note("close")))
  Effect.runSync(Effect.using(resource, () => note("use")))
  Effect.runSync(Effect.provide(Effect.zipRight(resource, Effect.scopeWith(() => note("in scope"))), Layer.scope))
  return events
}
export const observeEarlyRelease = () => {
  const events: Array<string> = []
  const note = (event: string) => Effect.sync(() => void events.push(event))
  const program = Effect.gen(function* () {
    const [release] = yield* Effect.withEarlyRelease(Effect.addFinalizer(() => note("released")))
    yield* release
    yield* note("open").pipe(Effect.acquireUseRelease(() => note("use"), () => note("close")))
  })
  Effect.runSync(Effect.scoped(program))
  return events
}
export const observePassedThrough = () => {
  const Measured = Layer.effect(Size, Effect.map(Mode, (name) => name.length))
  return mode(Layer.passthrough(Measured).pipe(Layer.provide(Fast)))
}
