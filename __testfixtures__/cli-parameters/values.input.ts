import { Args, Command, HelpDoc, Options, ValidationError } from "@effect/cli"
import { NodeContext } from "@effect/platform-node"
import { Config, Console, Effect, Option, pipe } from "effect"

/** Keeps the help out of the test's output. */
const quietly = (run: () => Promise<unknown>) => {
  const { log } = console
  console.log = () => {}
  return run().finally(() => (console.log = log))
}

const parsing = <Settings extends Command.Command.Config>(settings: Settings, ...lines: Array<string>) =>
  Effect.forEach(lines, (line) => {
    let parsed: unknown
    const command = Command.make("tool", settings, (values) => Effect.sync(() => void (parsed = values)))
    return Command.run(command, { name: "Tool", version: "1" })(["node", "tool", ...line.split(" ").filter(Boolean)]).pipe(
      Effect.match({ onSuccess: () => parsed, onFailure: () => "refused" })
    )
  }).pipe(Effect.provide(NodeContext.layer))

const booleans = {
  bare: Options.boolean("bare"),
  described: Options.boolean("described").pipe(Options.withAlias("d"), Options.withDescription("Has an alias")),
  ignoredDefault: Options.boolean("on").pipe(Options.withDefault(true)),
  sameDefault: pipe(Options.boolean("off"), Options.withDefault(false)),
  optional: Options.optional(Options.boolean("maybe")),
  inverted: Options.boolean("plain", { ifPresent: false, aliases: ["p"] }),
  negated: Options.boolean("cache", { negationNames: ["no-cache", "fresh"] }),
  configured: Options.boolean("ci").pipe(Options.withFallbackConfig(Config.succeed(true)))
}
const ofBooleans = parsing(booleans, "", "--bare -d --maybe -p --cache", "--fresh", "--no-cache")

const values = {
  region: Options.text("region").pipe(
    Options.withDefault("eu"), // unless the environment says otherwise
    Options.withPseudoName("CODE"),
    Options.withFallbackConfig(Config.succeed("us"))
  ),
  level: Options.choiceWithValue("level", [["low", 1], ["high", 2]]).pipe(Options.optional),
  even: Options.integer("even").pipe(
    Options.filterMap(Option.liftPredicate((n) => n % 2 === 0), "must be even"),
    Options.withDefault(0)
  ),
  url: Options.text("url").pipe(
    Options.mapTryCatch((text) => new URL(text).host, () => HelpDoc.p("not a URL")),
    Options.mapEffect((host) => (host === "" ? Effect.fail(ValidationError.invalidValue(HelpDoc.p("no host"))) : Effect.succeed(host))),
    Options.optional
  ),
  size: Options.all({ width: Options.float("width").pipe(Options.withDefault(1)) }),
  fresh: Options.directory("fresh", { exists: "no" }).pipe(Options.optional),
  mode: Args.choice([["fast", 1], ["slow", 2]], { name: "mode" }).pipe(Args.optional),
  rest: Args.repeated(Args.integer())
}
const ofValues =
  parsing(values, "", "--level high --even 2 --url http://a.test --width 2.5 slow 1 2", "--even 1", "--url x", "--url a:b", "--fresh .", "--fresh new/out")

export const observeParsing = () => quietly(() => Effect.runPromise(Effect.all([ofBooleans, ofValues])))

const total = (numbers: Array<number>) => numbers.reduce((sum, each) => sum + each, 0)

export const sum = () => Command.make(
  "sum",
  {
    terms: Options.integer("term").pipe(Options.repeated),
    labels: Options.text("label").pipe(Options.repeated),
    files: Args.fileText({ name: "file" }).pipe(Args.atLeast(1))
  },
  ({ files, labels, terms }) => Console.log(total(terms), labels.join(), files[0][1])
)
