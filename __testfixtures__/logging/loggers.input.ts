import { Effect, FiberId, HashMap, Layer, Logger, LogLevel } from "effect"

const lines: Array<unknown> = []
const named = (name: string) => Logger.make(({ message }) => void lines.push([name, message]))
const logged = (effect: Effect.Effect<unknown>) => (Effect.runSync(effect), lines.splice(0))

const detailed = Logger.make(({ annotations, logLevel, message, spans }) => {
  lines.push([logLevel.label, message, Object.fromEntries(annotations), HashMap.size(annotations), [...spans].map(({ label }) => label)])
})
const byName = Logger.make((options) => void lines.push([options.logLevel._tag, HashMap.get(options.annotations, "job")]))
const [first, second] = [named("first"), named("second")]

export const observeOptions = () =>
  logged(
    Effect.all([Effect.logTrace("hidden"), Effect.logWithLevel(LogLevel.Warning, "careful", 2)]).pipe(
      Effect.annotateLogs("job", 7),
      Effect.withLogSpan("step"),
      Logger.withMinimumLogLevel(LogLevel.Debug),
      Effect.provide(Logger.replace(Logger.defaultLogger, Logger.zipRight(detailed, byName)))
    )
  )

const Merged = Layer.mergeAll(Logger.replace(Logger.defaultLogger, first), Logger.minimumLogLevel(LogLevel.All), Logger.add(second))
const Quiet = Logger.remove(Logger.defaultLogger)
const Added = Logger.add(first)
const sorted = (all: Array<unknown>) => all.map(String).sort()

export const observeMerged = () => sorted(logged(Effect.provide(Effect.logDebug("both"), Merged)))
export const observeStacked = () => [
  logged(Effect.log("kept").pipe(Effect.provide(Quiet), Effect.provide(Added))),
  logged(Effect.provide(Effect.log("kept"), Layer.merge(Added, Quiet)))
]
export const observeLayerAnnotations = () =>
  logged(
    Effect.provide(Effect.void, Layer.effectDiscard(Effect.log("built")).pipe(Layer.annotateLogs({ job: 1 }))).pipe(
      Effect.provide(Logger.replace(Logger.defaultLogger, byName))
    )
  )

function record({ fiberId, annotations }: Logger.Logger.Options<unknown>) {
  lines.push([FiberId.threadName(fiberId).startsWith("#"), HashMap.isEmpty(annotations)])
}

export const observeNamedFunction = () =>
  logged(Effect.provide(Effect.log(), Logger.replace(Logger.defaultLogger, Logger.make(record))))
