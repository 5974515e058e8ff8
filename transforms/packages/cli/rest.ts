// What stays of @effect/cli, and what is gone.
import type { Advice } from "../../../src/kit/index.js"
import { forModules, membersOf } from "../services/rows.js"

export const unchangedInCli: ReadonlyArray<string> = membersOf({
  "cli/Options cli/Args": "map mapEffect mapTryCatch optional withDefault withDescription withSchema",
  "cli/Command": `:Command.Config provide provideEffect provideEffectDiscard provideSync withDescription withHandler
    withSubcommands`,
  "cli/Prompt": ":All.Return :All.ReturnIterable :All.ReturnObject :All.ReturnTuple :Prompt all flatMap map run succeed"
})

const documents: Advice = {
  message: "v4's descriptions and errors are plain text, and its HelpDoc only describes a command.",
  fix: "Write a string. To lay out the help yourself, provide a formatter of `CliOutput`."
}
const internals: Advice = {
  message: "v4 has rewritten the parser, and offers no such part of it.",
  fix: "Build on `Command`, `Flag` and `Argument`, and run with `Command.runWith`."
}

export const goneFromCli: Readonly<Record<string, Advice>> = {
  ...forModules("cli", "HelpDoc HelpDoc.Span Span Usage", documents),
  ...forModules("cli", "AutoCorrect BuiltInOptions CliApp CommandDescriptor CommandDirective Primitive", internals),
  "@effect/cli/CliConfig": {
    message: "v4's CliConfig holds only the list of built-in flags.",
    fix: "Drop it, or pass `builtIns` to `CliConfig.layer`."
  },
  "@effect/cli/ConfigFile": {
    message: "v4 does not look for a configuration file.",
    fix: "Read and parse the file, and provide `ConfigProvider.layerAdd(ConfigProvider.fromUnknown(value))`."
  },
  "@effect/cli/ValidationError": {
    message: 'Every usage error is now a "ShowHelp", whose `errors` have other kinds and a plain `message`.',
    fix: "Test the `_tag` of those errors, and fail with `new CliError.UserError({ cause })` or `new CliError.ShowHelp(...)`."
  }
}
