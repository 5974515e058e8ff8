// A v3 command shared its flags and its services with its subcommands. A v4 command does only if it says so.
import {
  type Advice,
  call,
  calleeApiOf,
  constantOf,
  constantValueOf,
  type Context,
  isCall,
  itemsOf,
  type Link,
  memo,
  type Node,
  object,
  objectLiteral,
  parentOf,
  type Part,
  standingFor,
  textOf,
  usesOf
} from "../../../src/kit/index.js"
import { projectMentions } from "../errors/family.js"
import { type Chain, chainBehind, chainEnd, CLI, frameAround, parametersIn, stepName } from "./chains.js"

export const COMMAND = "effect/cli/Command"

const isMake = (node: Node): boolean => calleeApiOf(node) === `${CLI}Command.make`
const argumentsOf = (make: Node): ReadonlyArray<Node> => (isCall(make) && isMake(make) ? make.arguments : [])
const isPositional = ({ source }: Chain): boolean => calleeApiOf(source)?.startsWith(`${CLI}Args.`) === true

const givenSubcommands = memo(
  (name: string) =>
    new RegExp(
      `\\b(${name}\\s*\\.pipe\\(|pipe\\(\\s*${name},)((?!\\n\\n|\\n\\w)[^])*withSubcommands|withSubcommands\\(\\s*${name},`
    )
)

/** Whether it is given subcommands: further on in its expression, under its name in this file, or in another. */
function isParent(node: Node, depth = 0): boolean {
  const frame = frameAround(node)
  if (frame) return frame.links.some((link) => stepName(link) === "withSubcommands") || isParent(frame.call, depth)
  const holder = parentOf(chainEnd(node))
  if (holder?.type !== "VariableDeclarator" || holder.id.type !== "Identifier" || depth > 5) return false
  const isExported = parentOf(parentOf(holder) as Node)?.type === "ExportNamedDeclaration"
  return (
    usesOf(holder.id).some((name) => isParent(name, depth + 1)) ||
    (isExported && /^\w+$/.test(holder.id.name) && projectMentions(node, givenSubcommands(holder.id.name)))
  )
}

export const sharesFlags = (make: Node): boolean => parametersIn(argumentsOf(make)[1]).length > 0 && isParent(make)

const positionals: Advice = {
  api: `${CLI}Command.make`,
  message: "v4 cannot share a positional argument with subcommands, or read one before a subcommand's name.",
  fix: "Make it a flag, or give it to each subcommand."
}

/** `Command.make(name, config, handler)` as a constructor and steps. */
export function withSharedFlags(make: Node, use: Context): { head: Part; steps: Array<Part> } | undefined {
  const [name, config, handler] = argumentsOf(make)
  if (!name || !config) return undefined
  const members = objectLiteral(config)?.properties ?? []
  const own = members.filter((member) => "value" in member && parametersIn(member.value).some(isPositional))
  if (parametersIn(config).some(isPositional)) use.manual(positionals, config)
  const shared = own.length === 0 ? config : object(members.filter((member) => !own.includes(member)))
  const steps = [
    ...(own.length > 0 && own.length === members.length ? [] : [call(`${COMMAND}.withSharedFlags`, shared)]),
    ...(handler ? [standingFor(handler, call(`${COMMAND}.withHandler`, handler))] : [])
  ]
  return { head: call(`${COMMAND}.make`, name, ...(own.length > 0 ? [object(own)] : [])), steps }
}

function flagNames(command: Chain): Array<unknown> {
  const flags = parametersIn(argumentsOf(command.source)[1]).filter((each) => !isPositional(each))
  return flags
    .flatMap(({ source, links }) => [
      isCall(source) ? source.arguments[0] : undefined,
      ...links.filter((link) => stepName(link) === "withAlias").map((link) => link.args[0])
    ])
    .flatMap((name) => constantValueOf(name) ?? [])
}

/** What stands in the way of these subcommands, under a command that starts as `parent` does. */
export function obstacleUnder(parent: Chain, { args: [list] }: Link): Advice | undefined {
  const written = list && constantOf(list)
  const children = (written?.type === "ArrayExpression" && itemsOf(written.elements)) || []
  const names = flagNames(parent)
  const twice = children.flatMap((child) => flagNames(chainBehind(child))).find((name) => names.includes(name))
  if (twice !== undefined)
    return {
      message: `This command and one of its subcommands both have the flag ${JSON.stringify(twice)}, which v4 refuses at start-up.`,
      fix: "Keep the parent's, and read it in the subcommand with `yield*` of the parent."
    }
  if (isMake(parent.source) ? names.length > 0 && !sharesFlags(parent.source) : true)
    return {
      message:
        "In v4 a subcommand sees its parent's flags only if they are shared, and how this parent is made was not seen.",
      fix: "If it has flags, move them from `Command.make` into `Command.withSharedFlags`."
    }
  return /\bsubcommand\b\s*[,}:]|\.subcommand\b/.test(textOf(parent.source))
    ? { message: "v4 gives a parent's handler no `subcommand`.", fix: "Drop it: that handler runs only without one." }
    : undefined
}

export const hasNoHandler = ({ source, links }: Chain): boolean =>
  isMake(source) && argumentsOf(source).length < 3 && !links.some((link) => stepName(link) === "withHandler")
