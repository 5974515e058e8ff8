import {
  type Call,
  calleeApiOf,
  callOf,
  constantValueOf,
  type Context,
  descendantsOf,
  moduleOf,
  type Node,
  outermost,
  parentOf,
  type RuleOptions,
  textOf,
  usesOf
} from "../../../src/kit/index.js"
import { optionIn } from "../../effect/shapes/api-shapes.js"
import { reviewAllErrors } from "../checking/all-errors.js"
import { callsBehind } from "../checking/lineage.js"

export const runnerSuffixes = ["", "Either", "Option", "Promise", "Sync"]

/** ParseResult's Effect and Either runners fail with a bare issue, as SchemaParser's do. Its others match Schema's. */
export function runnerName(module: string, verb: string, suffix: string, either: RuleOptions["either"]): string {
  const renamed = suffix === "" ? "Effect" : suffix === "Either" ? (either === "exit" ? "Exit" : "Result") : undefined
  return `${module === "ParseResult" && renamed ? "SchemaParser" : "Schema"}.${verb}${renamed ?? suffix}`
}

/** The verb and suffix of a runner that an export passes on from "effect/Schema", if v4 names it otherwise. */
export function reexportedRunner(specifier: Node): ReadonlyArray<string> | undefined {
  const statement = parentOf(specifier)
  const isFromSchema = statement?.type === "ExportNamedDeclaration" && statement.source?.value === "effect/Schema"
  return isFromSchema && specifier.type === "ExportSpecifier"
    ? /^((?:de|en)code(?:Unknown)?)(Either|)$/.exec(specifier.local.name)?.slice(1)
    : undefined
}

const WAITS = /^Effect\.(promise|tryPromise|sleep|delay|async|callback|never)$/
const DIES = /^Effect\.(die|dieMessage|dieSync|orDie)$/
const HAS_CALLBACK = /^Schema(Compat|Getter)?\.(transform(OrFail|Effect)?|filterEffect|checkEffect|declare)$/

const CATCHES = /^(ParseResult|Effect|Either)\.try\w*$|^Option\.liftThrowable$/
const isGuarded = (node: Node): boolean => node.type === "TryStatement" || CATCHES.test(calleeApiOf(node) ?? "")
const throwsItself = (call: Node): boolean =>
  descendantsOf(call, (node) => !isGuarded(node)).some(
    (node) => node.type === "ThrowStatement" || textOf(node) === "JSON.parse"
  )

/** v3's synchronous runners let an exception through, and reported an effect that waits or dies as a failure of the input. */
function reviewSynchronous(use: Context, suffix: string, schema: Node | undefined): void {
  const calls = callsBehind(schema)
  const apis = calls.flatMap((call) => calleeApiOf(call) ?? [])
  const callbacks = calls.filter((call) => HAS_CALLBACK.test(calleeApiOf(call) ?? ""))
  if (callbacks.length === 0) return
  use.note("thrown-errors")
  if (/\bcatch\s*\(/.test(moduleOf(use.node).text) && callbacks.some(throwsItself)) {
    use.review({
      message:
        "A callback of this schema can throw, and this file catches exceptions. v4 wraps the exception in a plain Error with another message.",
      fix: "Get it back with `Cause.squash(error.cause)`, or have the callback fail with an issue.",
      oncePerDeclaration: true
    })
  }
  if (!apis.some((api) => WAITS.test(api) || DIES.test(api))) return
  const before = { Option: "gave None", Either: "gave a Left", Sync: "threw a ParseError" }[suffix]
  use.review({
    message: `This schema runs an effect that may wait or die. v3 then ${before}; v4 throws a plain Error.`,
    fix: "Use the runner that gives an Effect or a Promise."
  })
}

/** The calls of the function that `made` gives: at once, or by its name in the same file. */
export function callsOfResult(made: Node): Array<Call> {
  const holder = parentOf(outermost(made))
  return (holder?.type === "VariableDeclarator" ? usesOf(holder.id) : [made]).flatMap((name) => callOf(name) ?? [])
}

/** The v4 name, along with what the user should hear about running `schema`. */
export function runners(
  use: Context,
  module: string,
  verb: string,
  suffix: string,
  [schema, options]: ReadonlyArray<Node | undefined>
): string {
  if (suffix !== "Option") use.note("error-text")
  if (suffix === "Sync" || suffix === "Promise") use.note("thrown-errors")
  if (/^(Either|Option|Sync)$/.test(suffix) && !use.api.includes("validate")) reviewSynchronous(use, suffix, schema)
  const given = [options, ...callsOfResult(use.node).map((call) => call.arguments[1])]
  if (given.some((each) => constantValueOf(optionIn(each, "errors")) === "all")) reviewAllErrors(use, schema)
  if (suffix === "Either" && use.options.either === "exit") {
    use.review({
      message: "The result is now an Exit, whose failure holds a Cause instead of the error.",
      fix: "Read `.value` on success, and get the error with `Cause.squash(exit.cause)`."
    })
  }
  return runnerName(module, verb, suffix, use.options.either)
}

export function runnerExample(api: string): string {
  const run = `${api}(Schema.Trim)("a")`
  return /(Either|Option|Promise|Sync)$/.test(api) ? run : `Effect.runSync(${run})`
}
