import { Config, ConfigError } from "effect"

declare const process: { env: Record<string, string> }

export const read = () => {
  process.env.HOST = "localhost"
  return Config.string("HOST")
}
export const explain = (error: ConfigError.ConfigError) => (ConfigError.isMissingData(error) ? error.path : error._op)
export const describe = (error: ConfigError.ConfigError) => error.message
