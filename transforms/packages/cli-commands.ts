import {
  type Advice,
  call,
  calleeApiOf,
  closest,
  code,
  type Context,
  defineTransform,
  type Frame,
  isCall,
  keyOf,
  type Link,
  mentions,
  moduleOf,
  type Node,
  onSyntax,
  parentOf,
  type Part,
  type PlainRule,
  renamed,
  standingFor,
  table,
  unwrap,
  usesOf
} from "../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../effect/values/types.js"
import { chainBehind, CLI, frameAround, frameAt, pipedThrough, stepName } from "./cli/chains.js"
import { COMMAND, obstacleUnder, sharesFlags, withSharedFlags } from "./cli/parents.js"
import { callsRunner, isRunner, rewriteRunnerCall, runnerFor } from "./cli/running.js"
import { fileMentions } from "./errors/family.js"
import { advised, renames } from "./services/rows.js"

const OLD = `${CLI}Command`
const ERRORS = `${CLI}ValidationError`
const HINT = /@effect\/cli/

const provides = (link: Link): boolean => stepName(link).startsWith("provide")
const addsHandlers = (link: Link): boolean => /^with(Subcommands|Handler)$/.test(stepName(link))

const providedEarlier: Advice = {
  message: "v3 gave what a command provides to handlers and subcommands that are added later. v4 does not.",
  fix: "Move the `Command.provide` steps of this command to after this one."
}

function isCommandFrame(node: Node): boolean {
  const frame = mentions(node, "@effect/cli") ? frameAt(node) : undefined
  return !!frame && (isRunner(node) || frame.links.some(addsHandlers) || sharesFlags(unwrap(frame.subject)))
}

function rewriteCommandFrame(node: Node, use: Context): Part | undefined {
  const frame = frameAt(node) as Frame
  const before = chainBehind(frame.subject)
  for (const link of frame.links.filter(addsHandlers)) {
    const obstacle = stepName(link) === "withSubcommands" ? obstacleUnder(before, link) : undefined
    const advice = before.links.some(provides) ? providedEarlier : obstacle
    if (advice) use.manual({ ...advice, api: link.api ?? OLD }, link.callee)
  }
  const config = isRunner(node) ? frame.links.at(-1)?.args[0] : undefined
  const links = config ? frame.links.slice(0, -1) : frame.links
  if (frame.style === "applied") return config && runnerFor(node, frame.subject, config, use)
  const start = sharesFlags(unwrap(frame.subject)) ? withSharedFlags(unwrap(frame.subject), use) : undefined
  const last = links.findLastIndex(addsHandlers) + 1
  const early = links.slice(0, last).filter(provides)
  if (!config && !start && early.length === 0) return undefined
  const ordered = [...links.slice(0, last).filter((link) => !provides(link)), ...early, ...links.slice(last)]
  const steps = [...(start?.steps ?? []), ...ordered.map((link) => standingFor(link.node, link.node))]
  const command = pipedThrough(start?.head ?? frame.subject, steps, frame)
  return config ? runnerFor(node, command, config, use) : command
}

const userError = (text: Part): Part => code`new effect/cli/CliError.UserError({ cause: ${text} })`

const TAKES_TEXT = /^@effect\/cli\/(ValidationError\.invalid|\w+\.(withDescription|mapTryCatch)|Args\.mapEffect)/

const takerOf = (node: Node): Node | undefined =>
  closest(node, (each) => isCall(each) && TAKES_TEXT.test(calleeApiOf(each) ?? ""))

const paragraph: PlainRule = {
  becomes: "Its text, in a description or an error. Elsewhere a `manual` finding",
  rewrite: (use) => {
    const [text] = use.args
    const holder = parentOf(use.node)
    const takers = (holder?.type === "VariableDeclarator" ? usesOf(holder.id) : [use.node]).map(takerOf)
    const [taker] = takers.every((each) => calleeApiOf(each) === calleeApiOf(takers[0])) ? takers : []
    if (!text || !taker || calleeApiOf(text)?.startsWith(CLI))
      return use.manual({ message: "v4's descriptions and errors are plain text.", fix: "Write a string." })
    return calleeApiOf(taker)?.endsWith("mapEffect") ? userError(text) : text
  }
}

const usageErrors: Advice = {
  message: 'Every usage error is now a "ShowHelp", whose `errors` have other kinds and a plain `message`.',
  fix: 'Test for "ShowHelp", and then look at `errors`: MissingOption, MissingArgument, InvalidValue, UnrecognizedOption and so on.'
}

const KINDS = `CommandMismatch CorrectedFlag HelpRequested InvalidArgument InvalidValue MissingFlag MissingSubcommand
  MissingValue MultipleValuesDetected NoBuiltInMatch UnclusteredFlag`.split(/\s+/)

const mayBeUsageError = (node: Node): boolean =>
  knownTypeOf(node)
    ?.members()
    .some((type) => apiOfType(type)?.startsWith(`${ERRORS}.`)) ?? false

const isCatch = (node: Node): boolean =>
  isCall(node) && /\.(catchTags?|tapErrorTag|tags?)$/.test(calleeApiOf(node) ?? "")

export default defineTransform({
  id: "cli-commands",
  kind: "restructure",
  summary: "Keeps the flags that a command shares with its subcommands, and how it is run",
  rules: {
    [`${OLD}.make`]: {
      becomes: "The same. The flags of a command that has subcommands go to `Command.withSharedFlags`",
      rewrite: (use) => {
        const isInPipe = (frameAround(use.node)?.style ?? "applied") !== "applied"
        const shared = !isInPipe && sharesFlags(use.node) ? withSharedFlags(use.node, use) : undefined
        return shared && pipedThrough(shared.head, shared.steps)
      }
    },
    [`${OLD}.run`]: {
      becomes: "`Command.runWith`, given the arguments without the first two, or `Command.run` for `process.argv`",
      differs: "The help and the errors are laid out anew, and show no `name`, `summary` or `footer`.",
      rewrite: (use) =>
        use.manual({
          message: "v4's `run` reads the arguments itself, and this one is not applied to a command here.",
          fix: "Write `(argv) => Command.runWith(command, { version })(argv.slice(2))`."
        })
    },
    [`${OLD}.prompt`]: {
      becomes: "`Command.make`, with a handler that asks first",
      rewrite: ({ args: [name, prompt, handler] }) =>
        name &&
        prompt &&
        handler &&
        call(`${COMMAND}.make`, name, "{}", code`() => Effect.flatMap(${prompt}, ${handler})`)
    },
    ...advised(OLD, {
      transformHandler: {
        message: "v4 cannot wrap a command's handler.",
        fix: "Use `Command.provide`, `provideEffect` or `provideEffectDiscard`, or wrap the Effect in each handler."
      },
      wizard: { message: "v4's wizard takes no CliConfig.", fix: "Call `Command.wizard(command, { prefix })`." },
      "getBashCompletions getFishCompletions getZshCompletions getHelp getUsage": {
        message: "v4 offers this only on the command line.",
        fix: 'Run the command with `["--completions", shell]` or `["--help"]`.'
      }
    }),
    [`${CLI}CliConfig.layer`]: {
      becomes: "`CliConfig.layer()`, with a `review` finding",
      rewrite: (use) => {
        use.review({
          message: "v4 has none of these settings. Names are case-sensitive, and the help lists the built-in flags.",
          fix: "Pass `builtIns` to choose the built-in flags, or drop this layer."
        })
        return use.isCalled ? "effect/cli/CliConfig.layer()" : undefined
      }
    },
    [`${CLI}HelpDoc.p`]: paragraph,
    ...table(ERRORS, { "invalidValue invalidArgument": null }, () => ({
      becomes: "`new CliError.UserError({ cause })`",
      rewrite: (use) => (use.args[0] ? userError(use.args[0]) : use.manual(usageErrors))
    })),
    ...renames(ERRORS, "effect/cli/CliError", { isValidationError: "isCliError" })
  },
  types: {
    ...renames(ERRORS, "effect/cli/CliError", { ValidationError: "CliError" }),
    ...renames(OLD, COMMAND, { "Command.ParseConfig": "Command.Config.Infer", "Command.Context": "CommandContext" }),
    [`${CLI}CliApp.CliApp.Environment`]: renamed(`${COMMAND}.Environment`),
    [`${OLD}.Command`]: {
      becomes: "`Command<Name, Input, {}, E, R>`",
      rewrite: ({ args: [name, services, error, input] }) =>
        name &&
        services &&
        error &&
        input &&
        code`${`${COMMAND}.Command`}<${name}, ${input}, {}, ${error}, ${services}>`
    }
  },
  syntax: [
    onSyntax(["CallExpression"], {
      api: "the steps of a command",
      becomes: "The same, with `Command.provide` and its like after the handler and the subcommands",
      isCertain: true,
      when: isCommandFrame,
      rewrite: rewriteCommandFrame
    }),
    onSyntax(["CallExpression"], {
      api: "running a command",
      becomes: "The same, without the first two arguments",
      isCertain: true,
      when: callsRunner,
      rewrite: rewriteRunnerCall
    }),
    onSyntax(["MemberExpression", "OptionalMemberExpression"], {
      api: "a ValidationError's kind",
      becomes: "A `manual` finding",
      differs: usageErrors.message,
      keys: ["_tag", "error"],
      when: (node) => fileMentions(node, HINT) && mayBeUsageError(node.object),
      rewrite: (_, use) => use.manual({ ...usageErrors, oncePerDeclaration: true })
    }),
    onSyntax(["StringLiteral", "ObjectProperty", "ObjectMethod"], {
      api: "catching a kind of ValidationError",
      becomes: "A `manual` finding",
      keys: KINDS,
      when: (node) => {
        const kind = node.type === "StringLiteral" ? node.value : keyOf(node)
        const isOwn = new RegExp(`class ${kind}\\b`).test(moduleOf(node).text)
        return fileMentions(node, HINT) && !isOwn && isCatch(closest(node, isCall) ?? node)
      },
      rewrite: (_, use) => use.manual(usageErrors)
    })
  ]
})
