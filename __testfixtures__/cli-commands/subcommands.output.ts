import { NodeServices } from "@effect/platform-node"
import { Effect } from "effect"
import { Argument, Command, Flag } from "effect/cli"
import * as SchemaCompat from "../schema-compat"

const log: Array<unknown> = []
const record = (...entry: Array<unknown>) => Effect.sync(() => void log.push(entry))

const notes = Command.make("notes").pipe(
  Command.withSharedFlags({ dry: Flag.Boolean("dry").pipe(Flag.withDefault(false)) }),
  Command.withHandler(({ dry }) => record("notes", dry))
)
const add = Command.make("add", { text: Argument.String("text") }, ({ text }) =>
  Effect.flatMap(notes, ({ dry }) => record("add", text, dry))
)
const tags = Command.make("tags").pipe(
  Command.withSharedFlags({ book: Flag.String("book").pipe(Flag.withDefault("all")) }),
  Command.withSubcommands([Command.make("list", {}, () => record("list"))]),
  // Opens the book for every subcommand.
  Command.provideEffectDiscard(({ book }) => record("open", book))
)

const cli = Command.runWith(notes.pipe(Command.withSubcommands([add, tags])), { version: "2.0.0" })

export const run = (argv: ReadonlyArray<string>) => SchemaCompat.succeedOnHelp(Command.runWith(Command.make("group").pipe(Command.withSubcommands([tags])), { version: "1" })(argv.slice(2)))
export const main = () => Command.run(notes, { version: "2.0.0" })

/** Keeps the help out of the test's output. */
const quietly = (run: () => Promise<unknown>) => {
  const { log } = console
  console.log = () => {}
  return run().finally(() => (console.log = log))
}

export const observeRuns = () =>
  Effect.all([
    cli([]),
    cli(["--dry", "add", "milk"]),
    cli("node notes tags --book work list".split(" ").slice(2)),
    run(["node", "group"])
  ]).pipe(Effect.as(log), Effect.provide(NodeServices.layer, { local: true }), (all) => quietly(() => Effect.runPromise(all)))
