import { FiberRefs, FiberRef, Logger } from "effect"

export const Json = Logger.json
export const Pretty = Logger.pretty
export const withRefs = Logger.make(({ context }) => FiberRefs.get(context, FiberRef.currentLogLevel))
