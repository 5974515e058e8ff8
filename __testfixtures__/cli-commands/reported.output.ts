import { Effect } from "effect"
import { Argument, CliConfig, Command, Flag } from "effect/cli"
import * as SchemaCompat from "../schema-compat"

const verbose = Flag.Boolean("verbose").pipe(Flag.withDefault(false))
const build = Command.make("build", { verbose }, () => Effect.void)
// TODO(schema-codemod): @effect/cli/Command.withSubcommands: Keep the parent's, and read it in the subcommand with `yield*` of the parent.
export const twice = Command.make("make").pipe(Command.withSharedFlags({ verbose }), Command.withSubcommands([build]))
// TODO(schema-codemod): @effect/cli/Command.make: Make it a flag, or give it to each subcommand.
export const positional = Command.make("in", { folder: Argument.String("directory").pipe(Argument.mapEffect(SchemaCompat.checkPath("directory"))) }).pipe(Command.withSubcommands([build]))

const opened = Command.make("db").pipe(Command.provideEffectDiscard(Effect.log("open")))
// TODO(schema-codemod): @effect/cli/Command.withSubcommands: Move the `Command.provide` steps of this command to after this one.
export const late = opened.pipe(Command.withSubcommands([build]))

export const Settings = CliConfig.layer()
export const caught = Command.run(build, { version: "1" }).pipe(
  // TODO(schema-codemod): catching a kind of ValidationError: Test for "ShowHelp", and then look at `errors`: MissingOption, MissingArgument, InvalidValue, UnrecognizedOption and so on.
  Effect.catchTag("MissingValue", () => Effect.void),
  // TODO(schema-codemod): a ValidationError's kind: Test for "ShowHelp", and then look at `errors`: MissingOption, MissingArgument, InvalidValue, UnrecognizedOption and so on.
  Effect.mapError((error) => error._tag)
)
