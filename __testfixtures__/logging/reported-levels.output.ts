import { Effect, LogLevel } from "effect"

export const say = (level: LogLevel.LogLevel) => Effect.logWithLevel(level === "All" || level === "None" ? undefined : level)("hello")
export const warn = Effect.logWithLevel("Warn")("hello")
export const sayAt = (level: LogLevel.LogLevel = "Info") => Effect.logWithLevel(level === "All" || level === "None" ? undefined : level)("hello")
