import { Context, Effect, HashMap, Logger, Option, References, String as EffectString } from "effect"

class Region extends Context.Service<Region, string>()("Region") {}
const user = Context.Reference("settings/user", { defaultValue: () => "nobody" })
const WEIGHTS = { ALL: 0, TRACE: 1, DEBUG: 2, INFO: 3, WARN: 4, ERROR: 5, FATAL: 6, OFF: 7 }

const lines: Array<unknown> = []
const logger = Logger.make(({ fiber, logLevel }) => {
  const services = Option.some(fiber.context)
  const region = Option.getOrNull(Option.flatMap(services, Context.getOption(Region)))
  lines.push([fiber.getRef(user), region, WEIGHTS[logLevel === "None" ? "OFF" : EffectString.toUpperCase(logLevel)]])
})

const read = Effect.withFiber<unknown>((fiber) =>
  Effect.succeed([
    Context.getUnsafe(fiber.context, Region),
    HashMap.size(HashMap.fromIterable(Object.entries(fiber.getRef(References.CurrentLogAnnotations))))
  ])
)

export const fromFiber = Effect.runSync(
  Effect.logWarning("low").pipe(
    Effect.andThen(read),
    Effect.annotateLogs("disk", 1),
    Effect.provideService(user, "ada"),
    Effect.provideService(Region, "north"),
    Effect.provide(Logger.layer([logger, Logger.tracerLogger]))
  )
)
export const logged = lines
