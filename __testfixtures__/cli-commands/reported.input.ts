import { Args, CliConfig, Command, Options } from "@effect/cli"
import { Effect } from "effect"

const verbose = Options.boolean("verbose")
const build = Command.make("build", { verbose }, () => Effect.void)
export const twice = Command.make("make", { verbose }).pipe(Command.withSubcommands([build]))
export const positional = Command.make("in", { folder: Args.directory() }).pipe(Command.withSubcommands([build]))

const opened = Command.make("db").pipe(Command.provideEffectDiscard(Effect.log("open")))
export const late = opened.pipe(Command.withSubcommands([build]))

export const Settings = CliConfig.layer({ showBuiltIns: false })
export const caught = Command.run(build, { name: "Build", version: "1" })(process.argv).pipe(
  Effect.catchTag("MissingValue", () => Effect.void),
  Effect.mapError((error) => error._tag)
)
