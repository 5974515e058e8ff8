import { calleeApiOf, type Context, isCall, type Node, type RuleOptions } from "../../../src/kit/index.js"
import { callsBehind } from "../checking/lineage.js"

export const runnerSuffixes = ["", "Either", "Option", "Promise", "Sync"]

/** ParseResult's Effect and Either runners fail with a bare issue, as SchemaParser's do. Its others match Schema's. */
export function runnerName(module: string, verb: string, suffix: string, either: RuleOptions["either"]): string {
  const renamed = suffix === "" ? "Effect" : suffix === "Either" ? (either === "exit" ? "Exit" : "Result") : undefined
  return `${module === "ParseResult" && renamed ? "SchemaParser" : "Schema"}.${verb}${renamed ?? suffix}`
}

const WAITS = /^Effect\.(promise|tryPromise|sleep|delay|async|callback|never)$/
const DIES = /^Effect\.(die|dieMessage|dieSync|orDie)$/
const HAS_CALLBACK = /^Schema(Compat|Getter)?\.(transform(OrFail|Effect)?|filterEffect|checkEffect)$/

/** v3's synchronous runners reported an effect that waits or dies as a failure of the input. */
function reviewSynchronous(use: Context, suffix: string, schema: Node | undefined): void {
  const apis = callsBehind(schema).flatMap((call) => (isCall(call) && calleeApiOf(call)) || [])
  if (!apis.some((api) => HAS_CALLBACK.test(api))) return
  use.note("thrown-errors")
  if (!apis.some((api) => WAITS.test(api) || DIES.test(api))) return
  const before = { Option: "gave None", Either: "gave a Left", Sync: "threw a ParseError" }[suffix]
  use.review({
    message: `This schema runs an effect that may wait or die. v3 then ${before}; v4 throws a plain Error.`,
    fix: "Use the runner that gives an Effect or a Promise."
  })
}

/** The v4 name, along with what the user should hear about running `schema`. */
export function runners(use: Context, module: string, verb: string, suffix: string, schema: Node | undefined): string {
  if (suffix !== "Option") use.note("error-text")
  if (suffix === "Sync" || suffix === "Promise") use.note("thrown-errors")
  if (/^(Either|Option|Sync)$/.test(suffix) && !use.api.includes("validate")) reviewSynchronous(use, suffix, schema)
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
