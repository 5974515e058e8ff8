import { FiberRefs, Logger, References } from "effect"

export const Json = Logger.layer([Logger.consoleJson, Logger.tracerLogger])
export const Pretty = Logger.layer([Logger.consolePretty(), Logger.tracerLogger])
// TODO(schema-codemod): Logger.make: Read it from its `fiber`: `fiber.getRef(References.CurrentLogSpans)` has pairs of a label and a time, and `getRef` reads any reference.
// TODO(schema-codemod): FiberRefs.get: Settings are references in the fiber's Context: read one with `fiber.getRef`, and set it with `Effect.provideService`.
export const withRefs = Logger.make(({ context }) => FiberRefs.get(context, References.CurrentLogLevel))
