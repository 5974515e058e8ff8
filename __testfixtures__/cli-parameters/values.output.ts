import { NodeServices } from "@effect/platform-node"
import { Config, Console, Effect, Option, pipe } from "effect"
import { Argument, CliError, Command, Flag } from "effect/cli"
import * as SchemaCompat from "../schema-compat"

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
    return Command.runWith(command, { version: "1" })(line.split(" ").filter(Boolean)).pipe(
      Effect.match({ onSuccess: () => parsed, onFailure: () => "refused" })
    )
  }).pipe(Effect.provide(NodeServices.layer))

const booleans = {
  bare: Flag.Boolean("bare").pipe(Flag.withDefault(false)),
  described: Flag.Boolean("described").pipe(
    Flag.withAlias("d"),
    Flag.withDescription("Has an alias"),
    Flag.withDefault(false)
  ),
  ignoredDefault: Flag.Boolean("on").pipe(Flag.withDefault(false), Flag.withDefault(true)),
  sameDefault: pipe(Flag.Boolean("off"), Flag.withDefault(false)),
  optional: Flag.optional(Flag.Boolean("maybe").pipe(Flag.withDefault(false))),
  inverted: Flag.Boolean("plain").pipe(
    Flag.withAlias("p"),
    Flag.map((isGiven) => !isGiven),
    Flag.withDefault(true)
  ),
  negated: Flag.Boolean("cache").pipe(
    Flag.orElse(() => Flag.Boolean("fresh").pipe(Flag.map((isGiven) => !isGiven))),
    Flag.withDefault(false)
  ),
  configured: Flag.Boolean("ci").pipe(Flag.withFallbackConfig(Config.succeed(true)), Flag.withDefault(false))
}
const ofBooleans = parsing(booleans, "", "--bare -d --maybe -p --cache", "--fresh", "--no-cache")

const values = {
  region: Flag.String("region").pipe(
    Flag.withMetavar("CODE"),
    Flag.withFallbackConfig(Config.succeed("us")),
    Flag.withDefault("eu") // unless the environment says otherwise
  ),
  level: Flag.ChoiceWithValue("level", [["low", 1], ["high", 2]]).pipe(Flag.optional),
  even: Flag.Int("even").pipe(
    Flag.filterMap(Option.liftPredicate((n) => n % 2 === 0), () => "must be even"),
    Flag.withDefault(0)
  ),
  url: Flag.String("url").pipe(
    Flag.mapTryCatch((text) => new URL(text).host, () => "not a URL"),
    Flag.mapEffect((host) => (host === "" ? Effect.fail(new CliError.UserError({ cause: "no host" })) : Effect.succeed(host))),
    Flag.optional
  ),
  size: { width: Flag.Finite("width").pipe(Flag.withDefault(1)) },
  fresh: Flag.String("fresh").pipe(Flag.mapEffect(SchemaCompat.checkPath("directory", "no")), Flag.optional),
  mode: Argument.ChoiceWithValue("mode", [["fast", 1], ["slow", 2]]).pipe(Argument.optional),
  rest: Argument.variadic(Argument.Int("integer"))
}
const ofValues =
  parsing(values, "", "--level high --even 2 --url http://a.test --width 2.5 slow 1 2", "--even 1", "--url x", "--url a:b", "--fresh .", "--fresh new/out")

export const observeParsing = () => quietly(() => Effect.runPromise(Effect.all([ofBooleans, ofValues])))

const total = (numbers: Array<number>) => numbers.reduce((sum, each) => sum + each, 0)

export const sum = () => Command.make(
  "sum",
  {
    terms: Flag.Int("term").pipe(Flag.atLeast(0), Flag.map((values) => [...values])),
    labels: Flag.String("label").pipe(Flag.atLeast(0)),
    files: Argument.String("file").pipe(
      Argument.mapEffect(SchemaCompat.pathAndText),
      Argument.atLeast(1),
      Argument.map(SchemaCompat.nonEmpty)
    )
  },
  ({ files, labels, terms }) => Console.log(total(terms), labels.join(), files[0][1])
)
