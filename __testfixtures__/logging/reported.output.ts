import { FiberRefs, Logger, References } from "effect"

export const Json = Logger.layer([Logger.consoleJson, Logger.tracerLogger])
export const Pretty = Logger.layer([Logger.consolePretty(), Logger.tracerLogger])
// TODO(schema-codemod): FiberRefs.get: Settings are references in the fiber's Context: read one with `fiber.getRef`, and set it with `Effect.provideService`.
// TODO(schema-codemod): Logger.make: Read `fiber.id`, or `fiber.getRef` of `References.CurrentLogAnnotations`, `References.CurrentLogSpans` or any other reference.
export const withRefs = Logger.make(({ context }) => FiberRefs.get(context, References.CurrentLogLevel))
