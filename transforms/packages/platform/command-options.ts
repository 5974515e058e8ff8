// v3 set a command's options step by step. v4 takes them where the command is made.
import {
  array,
  call,
  calleeApiOf,
  type Calling,
  code,
  type Context,
  frameOf,
  isCall,
  isLaidOutInLines,
  isSpread,
  type Link,
  list,
  type Node,
  object,
  objectOf,
  type OperatorRule,
  type Part,
  piped,
  propertyOf,
  receiver,
  sequence,
  table,
  textOf,
  unwrap,
  valueOf,
  wrapped
} from "../../../src/kit/index.js"
import { helperOr } from "../../effect/helpers/faithful.js"

export const COMMAND = "@effect/platform/Command"

const envCalling: Calling = {
  dataFirst: (args) => {
    const second = objectOf(args[1])
    return args.length > 2 || (args.length === 2 && !(second && propertyOf(second, "extendEnv")))
  }
}

/** By v3's step, v4's option. */
const OPTIONS: Readonly<Record<string, string>> = table(
  COMMAND,
  {
    env: "env",
    workingDirectory: "cwd",
    runInShell: "shell",
    "stdin feed": "stdin",
    stdout: "stdout",
    stderr: "stderr"
  },
  (option) => option
)

const callingOf = (api: string): Calling | undefined =>
  OPTIONS[api] === undefined ? undefined : OPTIONS[api] === "env" ? envCalling : { dataFirst: 2 }

type Setting = Pick<Link, "api" | "args">

function optionsOf(settings: ReadonlyArray<Setting>, extendsByDefault: boolean): Array<Part> {
  const options = new Map<string, Part>()
  const variables = settings.flatMap(({ api = "", args }) => (OPTIONS[api] === "env" ? args.slice(0, 1) : []))
  for (const {
    api = "",
    args: [value = "", more]
  } of settings) {
    const option = OPTIONS[api] ?? ""
    if (option !== "env") {
      options.set(option, api.endsWith("feed") ? code`Stream.make(new TextEncoder().encode(${value}))` : value)
      continue
    }
    options.set(option, variables.length === 1 ? value : object(variables.map((each) => code`...${each}`)))
    const bag = objectOf(more)
    const given = bag && propertyOf(bag, "extendEnv")
    if (more)
      options.set(
        "extendEnv",
        given && bag === unwrap(more) ? valueOf(given) : code`${receiver(more)}.extendEnv ?? true`
      )
    else if (extendsByDefault && !options.has("extendEnv")) options.set("extendEnv", "true")
  }
  const isShorthand = (option: string, value: Part): boolean =>
    typeof value === "object" && "name" in value && value.name === option
  return [...options].map(([option, value]) => (isShorthand(option, value) ? value : code`${option}: ${value}`))
}

export function made(use: Context, node: Node, settings: ReadonlyArray<Setting>): Part | undefined {
  const [program, ...args] = isCall(node) ? node.arguments : []
  if (!program || (isSpread(program) && args.length > 0))
    return use.manual({
      message: "v4 takes the program, and its arguments as an array.",
      fix: "Write `ChildProcess.make(program, args)`."
    })
  const spread = (arg: Node | undefined): Node | undefined => (arg?.type === "SpreadElement" ? arg.argument : undefined)
  const isBroken = isLaidOutInLines(program)
  const [all, rest] = [spread(program), args.length === 1 ? spread(args[0]) : undefined]
  const words = all
    ? [code`${receiver(all)}[0]`, code`${receiver(all)}.slice(1)`]
    : [program, ...(args.length === 0 ? [] : [rest ?? array(args, isBroken)])]
  const options = optionsOf(settings, true)
  const bag = options.length > 0 ? [object(options, options.length > 2)] : []
  return sequence("effect/process/ChildProcess.make", list("(", [...words, ...bag], ")"))
}

function startOf(node: Node): Node {
  const frame = frameOf(unwrap(node), { callingOf, isMethod: () => false })
  return frame ? startOf(frame.subject) : unwrap(node)
}

/** `make`, with no more than options after it. */
export function isStandardCommand(node: Node | null | undefined): boolean {
  const frame = node && frameOf(unwrap(node), { callingOf, isMethod: () => false })
  if (!frame) return calleeApiOf(node ?? undefined) === `${COMMAND}.make`
  return frame.links.every(({ api = "" }) => OPTIONS[api]) && isStandardCommand(frame.subject)
}

const setting = (option: string, api: string): OperatorRule => ({
  becomes: `The option \`${option}\` of \`ChildProcess.make\`; for a command made elsewhere, ${option === "cwd" ? "`ChildProcess.setCwd`" : "`SchemaCompat.withCommandOptions`"}`,
  calling: callingOf(api) as Calling,
  rewrite: (use) => {
    const start = use.start && startOf(use.start)
    const settings = [...use.earlier.toReversed(), use]
    // v3 skipped a variable that is `undefined`; v4 takes it out of the environment.
    const mayUnset = settings.some(
      (each) => each.api?.endsWith(".env") && /\bundefined\b/.test(each.args.map(textOf).join())
    )
    if (
      start &&
      calleeApiOf(start) === `${COMMAND}.make` &&
      !mayUnset &&
      settings.every((each) => OPTIONS[each.api ?? ""])
    ) {
      const command = made(use, start, settings)
      use.earlier.forEach(use.absorb)
      return command === undefined ? undefined : [wrapped(() => command)]
    }
    if (option === "cwd") return [piped(call("effect/process/ChildProcess.setCwd", ...use.args))]
    const helper = helperOr(use, "withCommandOptions", {
      differs: `v4 takes \`${option}\` only where the command is made.`
    })
    return helper === undefined ? undefined : [piped(call(helper, object(optionsOf([use], false))))]
  }
})

export const settings: Readonly<Record<string, OperatorRule>> = Object.fromEntries(
  Object.entries(OPTIONS).map(([api, option]) => [api, setting(option, api)])
)
