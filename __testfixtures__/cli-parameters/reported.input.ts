import { Args, Options } from "@effect/cli"
import { Config } from "effect"

const port = Options.integer("port").pipe(Options.withDefault(80))
export const configured = port.pipe(Options.withFallbackConfig(Config.integer("PORT")))
export const host = Options.text("host").pipe(Options.withAlias("h"))
export const defines = Options.keyValueMap("define").pipe(Options.optional)
export const source = Options.text("url").pipe(Options.orElse(Options.file("path")))
export const pair = Options.all([Options.text("user"), Options.text("group")]).pipe(Options.optional)
export const answer = Args.boolean()
