#!/usr/bin/env node
import { Command, CommanderError, Option } from "commander"
import { Refusal } from "../src/support/refusal.js"
import { printable } from "../src/support/printable.js"
import { hanging, screenOf, wrapped } from "../src/report/screen.js"
import { tolerateClosedPipes } from "../src/report/streams.js"
import type { CommandOptions } from "../src/commands/migrate.js"
import { version } from "../src/support/version.js"
import { verifyCommand } from "./verify-command.js"

interface Flags extends Omit<CommandOptions, "to"> {
  readonly to: "3" | "4"
  readonly schemaModule?: ReadonlyArray<string>
  readonly builtin?: ReadonlyArray<string>
  readonly brand?: ReadonlyArray<string>
}

const repeated = (value: string, earlier: ReadonlyArray<string> = []): Array<string> => [...earlier, value]
const commaList = (value: string, earlier: ReadonlyArray<string> = []): Array<string> => [
  ...earlier,
  ...value.split(",").map((item) => item.trim())
]

const program = new Command("schema-codemod")
  .description(
    "Moves a repository between schema APIs. Each use is migrated and behaves as before, or is named in the report."
  )
  .version(version)
  .argument("[paths...]", "files, folders or globs (default: .)")
  .option("--all", "also migrate the rest of Effect, the @effect/* packages and the manifests")
  .option("-d, --dry-run", "write nothing; print a diff that `git apply` takes, and the report to stderr")
  .option("--check", "write nothing; exit 1 if anything would change or a manual finding remains")
  .option("--only <a,b>", "run only these migrations, transform ids or kinds", commaList)
  .option("--skip <a,b>", "leave out these migrations, transform ids or kinds", commaList)
  .option("--report <file>", "also write the report: .html (a page for review), .json, .md or .sarif")
  .option("--from <version>", "the release that the code is written for (default: detected)")
  .addOption(new Option("--to <major>", "the effect version to reach").choices(["3", "4"]).default("4"))
  .addOption(
    new Option("--prefer <style>", "generated helpers that keep behaviour, or the nearest built-in and a finding")
      .choices(["faithful", "idiomatic"])
      .default("faithful")
  )
  .option(
    "--builtin <A,B>",
    "replace these helpers with their nearest built-ins, also where they are in use",
    commaList
  )
  .addOption(new Option("--either <type>", "what decode*Either becomes").choices(["result", "exit"]).default("result"))
  .option("--schema-module <id[#name]>", "a package that re-exports Schema (repeatable)", repeated)
  .option("--brand <A,B>", "limit brand-to-newtype to these brands", commaList)
  .option("--format", "run the project's own Prettier, Biome or dprint on the changed files")
  .option("--typecheck", "afterwards, report type errors in the migrated files")
  .option("--ignore <glob>", "leave out matching files (repeatable)", repeated)
  .option("--no-todos", "leave no TODO comments at manual findings")
  .option("--force", "change files that have uncommitted edits too")
  .option("--jobs <n>", "how many threads share the files (default: as many as pay)", Number)
  .action(async (paths: Array<string>, { to, schemaModule, builtin, brand, ...flags }: Flags) => {
    const { runCommand } = await import("../src/commands/migrate.js")
    process.exitCode = await runCommand({
      ...flags,
      paths,
      to: to === "3" ? 3 : 4,
      schemaModules: schemaModule,
      builtins: builtin,
      brands: brand
    })
  })

program
  .command("list")
  .description("the transforms, in running order")
  .option("--json", "print an array of { id, kind, summary, migration }")
  .action(async ({ json }: { json?: boolean }) => {
    const transforms = (await import("../src/commands/source.js")).listTransforms()
    const lines = transforms.flatMap(({ id, kind, summary }) =>
      hanging(`${id.padEnd(25)} ${kind.padEnd(19)}`, summary, screenOf(process.stdout))
    )
    console.log(json ? JSON.stringify(transforms, null, 2) : lines.join("\n"))
  })

program
  .command("explain")
  .description("what one old API becomes, before and after, and what can differ")
  .argument("<api>", "such as Date, Schema.optionalWith or ParseResult.Type")
  .action(async (api: string) => {
    const { explain } = await import("../src/docs/explain.js")
    process.stdout.write(await explain(api, screenOf(process.stdout)))
  })

program.addCommand(verifyCommand())
for (const command of [program, ...program.commands])
  command.exitOverride().showHelpAfterError("Run with --help for the options.")

tolerateClosedPipes()
program.parseAsync().catch((error: unknown) => {
  if (error instanceof Refusal)
    console.error(wrapped(`schema-codemod: ${error.message.replace(/[^\n]+/g, printable)}`, screenOf(process.stderr)))
  else if (!(error instanceof CommanderError)) throw error
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2
})
