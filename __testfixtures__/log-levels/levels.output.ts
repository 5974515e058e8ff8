import { LogLevel } from "effect"
import * as SchemaCompat from "../schema-compat"

const settings = { level: "Warn" as const }
const levelOf = (name: Exclude<LogLevel.LogLevel, "Warn"> | "Warning") => SchemaCompat.logLevelFromLiteral(name)

function colourOf(level: LogLevel.LogLevel) {
  switch (level) {
    case "Warn":
      return "yellow"
    default:
      return "plain"
  }
}

export const observeLevels = () =>
  [...LogLevel.values].sort(LogLevel.Order).map((level) => [level === "None" ? "OFF" : level.toUpperCase(), level === "Warn" ? "Warning" : level, LogLevel.getOrdinal(level), colourOf(level), LogLevel.isGreaterThanOrEqualTo(level, settings.level)])
export const observeNames = () => {
  let level = "Info" as LogLevel.LogLevel
  level = levelOf("Warning")
  return [level === "Warn", "OFF", LogLevel.getOrdinal("Debug")]
}
