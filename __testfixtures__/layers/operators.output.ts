import { Context, Effect, Exit, Layer, Schedule, Scope, Tuple } from "effect"

class Mode extends Context.Service<Mode, string>()("Mode") {}
class Size extends Context.Service<Size, number>()("Size") {}

const Fast = Layer.succeed(Mode, "fast")
const broken: Layer.Layer<Mode, string> = Layer.effectContext(Effect.fail("no disk"))
const fallback = (name = "default") => Layer.succeed(Mode, name)
const mode = <E>(layer: Layer.Layer<Mode, E>) => Effect.runSync(Effect.catch(Effect.provide(Mode, layer), Effect.succeed))
const size = (layer: Layer.Layer<Size>) => Effect.runSync(Effect.provide(Size, layer))

export const observeRecovery = () => [
  mode(Layer.catch(broken, fallback)),
  mode(broken.pipe(Layer.catch(() => Fast))),
  mode(broken.pipe(Layer.catch((reason) => Layer.effectContext(Effect.fail(reason.length))))),
  mode(Layer.effect(Mode, Mode).pipe(Layer.provide(Fast))),
  mode(Layer.fromBuild(() => Effect.context<Mode>()).pipe(Layer.provide(Fast), Layer.merge(Fast.pipe(Layer.flatMap(() => Layer.empty)))))
]
export const observeDerived = () => [
  size(Layer.flatMap(Fast, (context) => Layer.succeedContext(Context.make(Size, Context.get(context, Mode).length)))),
  size(Layer.effect(Size, Effect.map(Mode, (name) => name.length)).pipe(Layer.provide(Fast))),
  size(Fast.pipe(Layer.flatMap((context) => Layer.effect(Size, Effect.map(Effect.succeed(Context.get(context, Mode)), (name) => name.length)))))
]
export const observeRetry = () => {
  let attempts = 0
  const flaky = Layer.effect(Size, Effect.suspend(() => (++attempts < 3 ? Effect.fail("busy") : Effect.succeed(attempts))))
  return Effect.runPromise(Effect.provide(Size, flaky.pipe((layer) => Layer.fromBuildMemo((memoMap, scope) => Effect.retry(Layer.buildWithMemoMap(layer, memoMap, scope), Schedule.recurs(5))))))
}
export const observeMemoized = () => {
  let built = 0
  const Counted = Layer.sync(Size, () => ++built)
  const twice = Effect.flatMap(Effect.scope.pipe(Effect.flatMap((scope) => Effect.cached(Layer.buildWithScope(Layer.fresh(Counted), scope))), Effect.map(Layer.effectContext)), (layer) => Effect.all([Effect.provide(Size, layer), Effect.provide(Size, layer)]))
  return Effect.runSync(Effect.scoped(twice))
}
export const observeScopes = () => {
  const events: Array<string> = []
  const note = (event: string) => Effect.sync(() => void events.push(event))
  const resource = note("open").pipe((acquire) => Effect.acquireRelease(acquire, () => note("close")))
  Effect.runSync(Effect.scopedWith((scope) => Effect.flatMap(Scope.provide(resource, scope), () => note("use"))))
  Effect.runSync(Effect.provide(Effect.andThen(resource, Effect.flatMap(Effect.scope, () => note("in scope"))), Layer.effect(Scope.Scope, Effect.scope)))
  return events
}
export const observeEarlyRelease = () => {
  const events: Array<string> = []
  const note = (event: string) => Effect.sync(() => void events.push(event))
  const program = Effect.gen(function* () {
    const [release] = yield* Effect.scope.pipe(Effect.flatMap(Scope.fork), Effect.flatMap((scope) => Effect.map(Scope.provide(Effect.addFinalizer(() => note("released")), scope), (value) => Tuple.make(Scope.close(scope, Exit.interrupt()), value))))
    yield* release
    yield* note("open").pipe((acquire) => Effect.acquireUseRelease(acquire, () => note("use"), () => note("close")))
  })
  Effect.runSync(Effect.scoped(program))
  return events
}
export const observePassedThrough = () => {
  const Measured = Layer.effect(Size, Effect.map(Mode, (name) => name.length))
  return mode(Layer.merge(Layer.fromBuild(() => Effect.context<Layer.Services<typeof Measured>>()), Measured).pipe(Layer.provide(Fast)))
}
