import {
  call,
  code,
  type Context,
  defineTransform,
  inTicks,
  type OperatorRule,
  piped,
  type PlainRule,
  type Step,
  withName,
  wrapped
} from "../../src/kit/index.js"
import { type Builtin, gaps } from "../effect/helpers/gaps.js"

/** The short names for `missingAsUndefined` around a schema, which go when that helper does. */
export const shorthands: Readonly<Record<string, ReadonlyArray<string>>> = {
  missingAsUndefined: ["UnknownOrMissing", "AnyOrMissing", "DefectOrMissing"],
  Defect: ["DefectOrMissing"]
}

function report(use: Context, { differs, isExact }: Builtin): void {
  if (!isExact) use.review({ message: differs, fix: "Check that this is acceptable." })
}

const docs = ({ nearest, differs }: Builtin): Pick<PlainRule, "becomes" | "differs"> => ({
  becomes: inTicks(nearest),
  differs
})

const passedOn = (use: Context, nearest: string): undefined =>
  use.manual({ message: "The helper is not called here, so it was left.", fix: `Write ${inTicks(nearest)} by hand.` })

const plain = (gap: Builtin): PlainRule => ({
  ...docs(gap),
  isConstant: gap.form === "constant",
  rewrite(use) {
    if (gap.form === "json" && !use.isCalled) return passedOn(use, gap.nearest)
    report(use, gap)
    if (gap.form === "json") return call("Schema.toCodecJson", withName(use, gap.container))
    return gap.form === "constant" ? gap.nearest : withName(use, gap.nearest)
  }
})

const operator = (gap: Builtin & { readonly wrappers: ReadonlyArray<string> }): OperatorRule => ({
  ...docs(gap),
  calling: gap.form === "default" ? { dataFirst: 2 } : "unary",
  rewrite(use) {
    report(use, gap)
    const steps: Array<Step> = gap.wrappers.map((wrapper) => wrapped((schema) => call(wrapper, schema)))
    const [thunk] = use.args
    if (gap.form !== "default" || !thunk) return steps
    const defaults = [gap.decoding, "Schema.withConstructorDefault"]
    return [...steps, ...defaults.map((each) => piped(code`${each}(Effect.sync(${thunk}))`))]
  }
})

const rows = Object.entries(gaps).map(([helper, gap]): [string, Builtin] => [`SchemaCompat.${helper}`, gap])

export default defineTransform({
  id: "builtin-swaps",
  kind: "restructure",
  summary: "Replaces the helpers that --builtin names with their nearest built-ins",
  rules: Object.fromEntries(rows.flatMap(([api, gap]) => ("wrappers" in gap ? [] : [[api, plain(gap)]]))),
  operators: Object.fromEntries(rows.flatMap(([api, gap]) => ("wrappers" in gap ? [[api, operator(gap)]] : [])))
})
