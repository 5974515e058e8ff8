import { Effect, LogLevel } from "effect"

export const say = (level: LogLevel.LogLevel) => Effect.logWithLevel(level, "hello")
export const warn = Effect.logWithLevel(LogLevel.Warning, "hello")
export const sayAt = (level: LogLevel.LogLevel = LogLevel.Info) => Effect.logWithLevel(level, "hello")
