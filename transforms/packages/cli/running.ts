// `Command.run` gave a function of the whole argv. `runWith` takes the arguments alone, and `run` reads them itself.
import {
  array,
  bagValues,
  type Call,
  call,
  callOf,
  code,
  constantOf,
  type Context,
  isLaidOutInLines,
  isSpread,
  isTypeScript,
  keyOf,
  literalOf,
  member,
  mentions,
  moduleOf,
  type Node,
  object,
  objectLiteral,
  outermost,
  parentOf,
  type Part,
  propertyOf,
  receiver,
  textOf,
  unwrap,
  usesOf
} from "../../../src/kit/index.js"
import { helperIfFaithful } from "../../effect/helpers/faithful.js"
import { chainBehind, frameAt, stepName } from "./chains.js"
import { COMMAND, hasNoHandler } from "./parents.js"

/** An expression whose last step is `Command.run`. */
export function isRunner(node: Node): boolean {
  const last = frameAt(node)?.links.at(-1)
  return last !== undefined && stepName(last) === "run" && last.api?.includes("Command") === true
}

/** Whether every call of the runner is in sight, so that each can drop the first two items. */
function isCalledInSight(runner: Node): boolean {
  const holder = parentOf(outermost(runner))
  if (holder?.type !== "VariableDeclarator") return callOf(outermost(runner)) !== undefined
  const isExported = parentOf(parentOf(holder) as Node)?.type === "ExportNamedDeclaration"
  return (
    !isExported &&
    /^[\w$]+$/.test(textOf(holder.id)) &&
    usesOf(holder.id).every((name) => callOf(name)?.arguments.length === 1)
  )
}

/** Under `runMain` the help is no failure: it is not logged, and the exit code is 0. */
function orHelp(run: Part, runner: Node, use: Context): Part {
  if (!mentions(runner, /\brun(Promise|Sync|Fork|Callback)/) || !hasNoHandler(chainBehind(runner))) return run
  const helper = helperIfFaithful(use, "succeedOnHelp", "A command without a handler now fails with ShowHelp.")
  return helper === undefined ? run : call(helper, run)
}

function versionIn(config: Node): Part {
  const literal = objectLiteral(config)
  const property = literal && propertyOf(literal, "version")
  if (property && literal?.properties.every(keyOf)) return object([property])
  return object([code`version: ${bagValues(config, ["version"])?.[0] ?? member(receiver(config), "version")}`])
}

const readsProcess = (runner: Node): boolean =>
  /^process\.argv$/.test(textOf(callOf(outermost(runner))?.arguments[0] ?? runner))

export function runnerFor(runner: Node, command: Part, config: Node, use: Context): Part {
  use.note("cli-usage")
  const run = call(`${COMMAND}.${readsProcess(runner) ? "run" : "runWith"}`, command, versionIn(config))
  if (isCalledInSight(runner)) return run
  const argv = isTypeScript(moduleOf(runner).file) ? "argv: ReadonlyArray<string>" : "argv"
  return code`(${argv}) => ${orHelp(code`${run}(argv.slice(2))`, runner, use)}`
}

function runnerCalledBy(node: Call): Node | undefined {
  if (node.arguments.length !== 1 || !mentions(node, "@effect/cli")) return undefined
  const callee = unwrap(node.callee)
  const runner = callee.type === "Identifier" ? unwrap(constantOf(callee)) : callee
  return isRunner(runner) && isCalledInSight(runner) ? runner : undefined
}

export const callsRunner = (node: Call): boolean => runnerCalledBy(node) !== undefined

function withoutProgram(argv: Node): Part {
  const items = argv.type === "ArrayExpression" ? argv.elements.filter((item) => item !== null) : []
  const [first, second, ...rest] = items
  if (literalOf(first) === undefined || literalOf(second) === undefined) return code`${receiver(argv)}.slice(2)`
  const [only] = rest
  const isWhole = rest.length === 1 && only && isSpread(only) && "argument" in only
  return isWhole && only.argument ? only.argument : array(rest, isLaidOutInLines(first))
}

export function rewriteRunnerCall(node: Call, use: Context): Part {
  const runner = runnerCalledBy(node) as Node
  const run = readsProcess(runner) ? node.callee : call(node.callee, withoutProgram(node.arguments[0] as Node))
  return orHelp(run, runner, use)
}
