import { Effect, HashMap, Layer, Logger, References, Tuple } from "effect"
import * as SchemaCompat from "../schema-compat"

const lines: Array<unknown> = []
const named = (name: string) => Logger.make(({ message }) => void lines.push([name, message]))
const logged = (effect: Effect.Effect<unknown>) => (Effect.runSync(effect), lines.splice(0))

const detailed = Logger.make(({ fiber, logLevel, message }) => {
  lines.push([logLevel.toUpperCase(), message, { ...fiber.getRef(References.CurrentLogAnnotations) }, HashMap.size(HashMap.fromIterable(Object.entries(fiber.getRef(References.CurrentLogAnnotations)))), [...fiber.getRef(References.CurrentLogSpans).map(([label, startTime]) => ({ label, startTime }))].map(({ label }) => label)])
})
const byName = Logger.make((options) => void lines.push([options.logLevel === "Warn" ? "Warning" : options.logLevel, HashMap.get(HashMap.fromIterable(Object.entries(options.fiber.getRef(References.CurrentLogAnnotations))), "job")]))
const [first, second] = [named("first"), named("second")]

export const observeOptions = () =>
  logged(
    Effect.all([Effect.logTrace("hidden"), Effect.logWithLevel("Warn")("careful", 2)]).pipe(
      Effect.annotateLogs("job", 7),
      Effect.withLogSpan("step"),
      Effect.provideService(References.MinimumLogLevel, "Debug"),
      Effect.provide(Logger.layer([Logger.make((options) => Tuple.make(detailed.log(options), byName.log(options))[1]), Logger.tracerLogger]))
    )
  )

const Merged = Layer.mergeAll(Logger.layer([first, second, Logger.tracerLogger]), Layer.succeed(References.MinimumLogLevel, "All"))
const Quiet = SchemaCompat.replaceLogger(Logger.defaultLogger)
const Added = Logger.layer([first], { mergeWithExisting: true })
const sorted = (all: Array<unknown>) => all.map(String).sort()

export const observeMerged = () => sorted(logged(Effect.provide(Effect.logDebug("both"), Merged)))
export const observeStacked = () => [
  logged(Effect.log("kept").pipe(Effect.provide(Quiet), Effect.provide(Added))),
  logged(Effect.provide(Effect.log("kept"), Layer.provideMerge(Quiet, Added)))
]
export const observeLayerAnnotations = () =>
  logged(
    Effect.provide(Effect.void, Layer.effectDiscard(Effect.log("built")).pipe(Layer.updateService(References.CurrentLogAnnotations, (all) => ({ ...all, job: 1 })))).pipe(
      Effect.provide(Logger.layer([byName, Logger.tracerLogger]))
    )
  )

function record({ fiber }: Logger.Options<unknown>) {
  lines.push([`#${fiber.id}`.startsWith("#"), HashMap.isEmpty(HashMap.fromIterable(Object.entries(fiber.getRef(References.CurrentLogAnnotations))))])
}

export const observeNamedFunction = () =>
  logged(Effect.provide(Effect.log(), Logger.layer([Logger.make(record), Logger.tracerLogger])))
