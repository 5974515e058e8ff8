import type { Context, RuleOptions } from "../../../src/kit/index.js"

export const runnerSuffixes = ["", "Either", "Option", "Promise", "Sync"]

/** ParseResult's Effect and Either runners fail with a bare issue, as SchemaParser's do. Its others match Schema's. */
export function runnerName(module: string, verb: string, suffix: string, either: RuleOptions["either"]): string {
  const renamed = suffix === "" ? "Effect" : suffix === "Either" ? (either === "exit" ? "Exit" : "Result") : undefined
  return `${module === "ParseResult" && renamed ? "SchemaParser" : "Schema"}.${verb}${renamed ?? suffix}`
}

/** The v4 name, along with what the user should hear about running schemas. */
export function runners(use: Context, module: string, verb: string, suffix: string): string {
  use.note("error-text")
  if (suffix !== "") use.note("thrown-errors")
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
