import { Args, Command, Options } from "@effect/cli"
import { NodeContext } from "@effect/platform-node"
import { Effect } from "effect"

const log: Array<unknown> = []
const record = (...entry: Array<unknown>) => Effect.sync(() => void log.push(entry))

const notes = Command.make("notes", { dry: Options.boolean("dry") }, ({ dry }) => record("notes", dry))
const add = Command.make("add", { text: Args.text({ name: "text" }) }, ({ text }) =>
  Effect.flatMap(notes, ({ dry }) => record("add", text, dry))
)
const tags = Command.make("tags", { book: Options.text("book").pipe(Options.withDefault("all")) }).pipe(
  // Opens the book for every subcommand.
  Command.provideEffectDiscard(({ book }) => record("open", book)),
  Command.withSubcommands([Command.make("list", {}, () => record("list"))])
)

const cli = notes.pipe(Command.withSubcommands([add, tags]), Command.run({ name: "Notes", version: "2.0.0" }))

export const run = Command.run(Command.make("group").pipe(Command.withSubcommands([tags])), { name: "Group", version: "1" })
export const main = () => Command.run(notes, { name: "Notes", version: "2.0.0" })(process.argv)

/** Keeps the help out of the test's output. */
const quietly = (run: () => Promise<unknown>) => {
  const { log } = console
  console.log = () => {}
  return run().finally(() => (console.log = log))
}

export const observeRuns = () =>
  Effect.all([
    cli(["node", "notes"]),
    cli(["node", "notes", "--dry", "add", "milk"]),
    cli("node notes tags --book work list".split(" ")),
    run(["node", "group"])
  ]).pipe(Effect.as(log), Effect.provide(NodeContext.layer), (all) => quietly(() => Effect.runPromise(all)))
