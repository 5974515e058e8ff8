import { Config, ConfigProvider, Effect, Layer, Logger, type LogLevel, Schema } from "effect"

const configFromText = <A>(name: string | undefined, expected: string, read: (text: string) => A | undefined) =>
  Config.mapEffect(Config.String(name), (text) => {
    const value = read(text)
    if (value !== undefined) return Effect.succeed(value)
    // The text stays out of the message, since it may be a secret.
    const message = `Expected ${expected}${name === undefined ? "" : ` at ${name}`}`
    return Effect.fail(new Config.ConfigError(new ConfigProvider.SourceError({ message })))
  })

/** Effect 3's `Config.number`: any text that `Number` takes, such as " 2 " and "0x10". */
export const configNumber = (name?: string): Config.Config<number> =>
  configFromText(name, "a number", (text) => (Number.isNaN(Number(text)) ? undefined : Number(text)))

/** Effect 3's `Config.integer`: any text that `Number` takes for one, such as " 2 " and "0x10". */
export const configInteger = (name?: string): Config.Config<number> =>
  configFromText(name, "an integer", (text) => (Number.isInteger(Number(text)) ? Number(text) : undefined))

/** Effect 3's `Config.boolean`, which rejects "y" and "n". */
export const configBoolean = (name?: string): Config.Config<boolean> =>
  configFromText(name, "a boolean", (text) =>
    /^(true|yes|on|1)$/.test(text) ? true : /^(false|no|off|0)$/.test(text) ? false : undefined
  )

/** Effect 3's `Config.nonEmptyString`: an empty value is a missing one, so a default applies to it. */
export const configNonEmptyString = (name?: string): Config.Config<string> =>
  // Only a read of what no provider has counts as missing.
  Config.flatMap(Config.String(name), (text) =>
    text === "" ? Config.String(`${name ?? "value"} (not empty)`) : Config.succeed(text)
  )

/** Effect 3's `Config.logLevel`: a label such as "debug", "WARN" or "off", in any case. */
export const configLogLevel = (name?: string): Config.Config<LogLevel.LogLevel> =>
  configFromText(name, "a log level", (text) =>
    (["All", "Fatal", "Error", "Warn", "Info", "Debug", "Trace", "None"] as const).find(
      (level) => (level === "None" ? "OFF" : level.toUpperCase()) === text.toUpperCase()
    )
  )

const configTree: Schema.Codec<unknown> = Schema.Union([
  Schema.Array(Schema.suspend(() => configTree)),
  Schema.Record(
    Schema.String,
    Schema.suspend(() => configTree)
  ),
  Schema.String
])

/** Effect 3's `Config.array`: a list whose items are trimmed, and then read by `item`. An empty text is one item. */
export const configArray = <A>(item: Config.Config<A>, name?: string): Config.Config<Array<A>> =>
  Config.mapEffect(
    Config.all([Config.Array(configTree, name ?? []), Config.withDefault(Config.String(name), null)]),
    ([values, text]) =>
      Effect.forEach(text === "" ? [""] : values, (value) =>
        item.parse(
          ConfigProvider.fromUnknown(typeof value === "string" ? value.trim() : value, { preserveEmptyStrings: true })
        )
      )
  )

const flatConfigProvider = (read: () => Iterable<readonly [string, string | undefined]>, delimiter: string) =>
  ConfigProvider.make((path) =>
    Effect.sync(() => {
      const entries = new Map(Array.from(read(), ([key, text]) => [key.replace(/\[(\d+)\]/g, `${delimiter}$1`), text]))
      const value = entries.get(path.join(delimiter))
      const prefix = path.map((part) => `${part}${delimiter}`).join("")
      const below = [...entries.keys()].filter((key) => key.startsWith(prefix))
      const keys = new Set(below.map((key) => key.slice(prefix.length).split(delimiter)[0] ?? ""))
      if (keys.size === 0) return value === undefined ? undefined : ConfigProvider.makeValue(value)
      const isList = [...keys].every((_, index) => keys.has(String(index)))
      return isList ? ConfigProvider.makeArray(keys.size, value) : ConfigProvider.makeRecord(keys, value)
    })
  )

/** Effect 3's `ConfigProvider.fromMap`: a nested value is found under a key such as "A.B", and an empty one is kept. */
export const configProviderFromMap = (
  map: ReadonlyMap<string, string>,
  options?: { readonly pathDelim?: string; readonly seqDelim?: string }
): ConfigProvider.ConfigProvider => {
  const entries = [...map]
  return flatConfigProvider(() => entries, options?.pathDelim ?? ".")
}

/** Effect 3's `ConfigProvider.fromEnv`: it takes any delimiter, keeps empty values, and sees later changes. */
export const configProviderFromEnv = (options?: {
  readonly pathDelim?: string
  readonly seqDelim?: string
}): ConfigProvider.ConfigProvider => {
  const host: { readonly Object: unknown; readonly process?: { readonly env?: Record<string, string | undefined> } } =
    globalThis
  return flatConfigProvider(() => Object.entries(host.process?.env ?? {}), options?.pathDelim ?? "_")
}

/** Effect 3's `Logger.replace` and `Logger.remove`, which leave all other loggers in place. */
export const replaceLogger = <E = never, R = never>(
  old: Logger.Logger<unknown, unknown>,
  logger?: Logger.Logger<unknown, unknown> | Effect.Effect<Logger.Logger<unknown, unknown>, E, R>
) =>
  Layer.effect(
    Logger.CurrentLoggers,
    Effect.gen(function* () {
      const loggers = new Set(yield* Logger.CurrentLoggers)
      loggers.delete(old)
      return logger === undefined ? loggers : loggers.add(Logger.isLogger(logger) ? logger : yield* logger)
    })
  )

/** Effect 3's `LogLevel.fromLiteral`, whose "Warning" is now "Warn". */
export const logLevelFromLiteral = (name: Exclude<LogLevel.LogLevel, "Warn"> | "Warning"): LogLevel.LogLevel =>
  name === "Warning" ? "Warn" : name
