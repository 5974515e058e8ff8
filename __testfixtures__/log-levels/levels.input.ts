import { LogLevel } from "effect"

const settings = { level: LogLevel.Warning }
const levelOf = (name: LogLevel.Literal) => LogLevel.fromLiteral(name)

function colourOf(level: LogLevel.LogLevel) {
  switch (level._tag) {
    case "Warning":
      return "yellow"
    default:
      return "plain"
  }
}

export const observeLevels = () =>
  LogLevel.allLevels.map((level) => [level.label, level._tag, level.ordinal, colourOf(level), LogLevel.greaterThanEqual(level, settings.level)])
export const observeNames = () => {
  let level = LogLevel.Info
  level = levelOf("Warning")
  return [level === LogLevel.Warning, LogLevel.None.label, LogLevel.fromLiteral("Debug").ordinal]
}
