import { Config, ConfigError } from "effect"

declare const process: { env: Record<string, string> }

export const read = () => {
  process.env.HOST = "localhost"
  return Config.String("HOST")
}
// TODO(schema-codemod): ConfigError.isMissingData: Read its `message`, or its `cause`: a SchemaError or a SourceError. For a missing value use `Config.option` or `Config.withDefault`.
// TODO(schema-codemod): member of a fiber, runtime or error: v4's ConfigError has no kinds. Read its `message`, or its `cause`: a SchemaError or a SourceError.
export const explain = (error: Config.ConfigError) => (ConfigError.isMissingData(error) ? error.path : error._op)
export const describe = (error: Config.ConfigError) => error.message
