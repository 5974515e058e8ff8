import { Command, InvalidArgumentError } from "commander"
import type { CommandOptions } from "../src/verify/command.js"

export function verifyCommand(): Command {
  return new Command("verify")
    .summary("compare the project's own schemas before and after")
    .description(
      "Run the project's schemas as they were at a git ref under effect 3, and as they are now under effect 4, " +
        "and compare what they accept, decode, encode and construct, and your own messages and annotations.\n\n" +
        "This EXECUTES the project's code, old and new, with your permissions."
    )
    .argument("[paths...]", "files, folders or globs (default: .)")
    .requiredOption("--base <git ref>", "the commit that holds the effect 3 code")
    .option("--samples <file or folder>", "real payloads, as <SchemaName>.json or <SchemaName>.jsonl")
    .option("--v3 <dir>", "an installed effect 3 (default: the project's, or one installed into a cache)")
    .option("--v4 <dir>", "an installed effect 4 (default: the project's, or one installed into a cache)")
    .option("--report <file>", "also write the report: .json, .md or .sarif")
    .option("--seed <n>", "seed for the random inputs (default: 1)", wholeNumber(0))
    .option("--inputs <n>", "most derived inputs per schema (default: 10000)", wholeNumber(1))
    .option("--timeout <seconds>", "time limit to load a module or run 1,000 inputs (default: 30)", wholeNumber(1))
    .action(async (paths: Array<string>, _: unknown, command: Command) => {
      const { runCommand } = await import("../src/verify/command.js")
      // The parent command also has --report, and commander hands a shared flag to the parent.
      process.exitCode = await runCommand(paths, command.optsWithGlobals<CommandOptions>())
    })
}

function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text)
    throw new InvalidArgumentError(`Expected a whole number, ${least} or more.`)
  }
}
