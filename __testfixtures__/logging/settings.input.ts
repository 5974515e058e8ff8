import { Context, Effect, FiberRef, FiberRefs, HashMap, Logger, Option } from "effect"

class Region extends Context.Tag("Region")<Region, string>() {}
const user = FiberRef.unsafeMake("nobody")
const WEIGHTS = { ALL: 0, TRACE: 1, DEBUG: 2, INFO: 3, WARN: 4, ERROR: 5, FATAL: 6, OFF: 7 }

const lines: Array<unknown> = []
const logger = Logger.make(({ context, logLevel }) => {
  const services = FiberRefs.get(context, FiberRef.currentContext)
  const region = Option.getOrNull(Option.flatMap(services, Context.getOption(Region)))
  lines.push([FiberRefs.getOrDefault(context, user), region, WEIGHTS[logLevel.label]])
})

const read = Effect.withFiberRuntime<unknown>((fiber) =>
  Effect.succeed([
    Context.unsafeGet(fiber.getFiberRef(FiberRef.currentContext), Region),
    HashMap.size(fiber.getFiberRef(FiberRef.currentLogAnnotations))
  ])
)

export const fromFiber = Effect.runSync(
  Effect.logWarning("low").pipe(
    Effect.zipRight(read),
    Effect.annotateLogs("disk", 1),
    Effect.locally(user, "ada"),
    Effect.provideService(Region, "north"),
    Effect.provide(Logger.replace(Logger.defaultLogger, logger))
  )
)
export const logged = lines
