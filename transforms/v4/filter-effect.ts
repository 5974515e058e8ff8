import {
  branchesOf,
  call,
  calleeApiOf,
  code,
  defineTransform,
  definitionOf,
  isCall,
  isFunction,
  keyOf,
  type Node,
  object,
  piped,
  returnsOf
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { isOldVerdict, isOldVerdictType, isPlainVerdict, namesOldVerdicts, resultTypeOf } from "./checking/verdicts.js"
import { trimmedCallback } from "./outcomes/callbacks.js"

/** What the effects of a check succeed with, if all of them show it. */
function successesOf(fn: Node): Array<Node> | undefined {
  const results = (isFunction(fn) ? returnsOf(fn) : []).flatMap(branchesOf).map((effect): Array<Node> | undefined => {
    const step = isCall(effect) && keyOf(effect.callee) === "pipe" ? effect.arguments.at(-1) : effect
    const last = isCall(step) ? step.arguments.at(-1) : undefined
    if (!last || !/^Effect\.(succeed|as|sync|promise|map|gen)$/.test(calleeApiOf(step) ?? "")) return undefined
    return (isFunction(last) ? returnsOf(last) : [last]).flatMap(branchesOf)
  })
  return results.length > 0 && results.every((each) => each !== undefined) ? results.flat() : undefined
}

/** The helper takes v4's verdicts too, so it is the answer where nothing tells. */
function mayGiveOldVerdicts(check: Node): boolean {
  const successes = successesOf(definitionOf(check))
  if (namesOldVerdicts(check) || successes?.some(isOldVerdict)) return true
  if (successes?.every(isPlainVerdict)) return false
  const success = resultTypeOf(check)?.typeArguments()[0]
  return success === undefined || isOldVerdictType(success)
}

export default defineTransform({
  id: "filter-effect",
  kind: "manual",
  summary: "filterEffect becomes decode with SchemaGetter.checkEffect",
  pullsIn: ["runners", "parse-result"],
  operators: {
    "Schema.filterEffect": {
      becomes:
        "`.pipe(Schema.decode({ decode: SchemaGetter.checkEffect(f), encode: SchemaGetter.passthrough() }))`, with `SchemaCompat.checkEffect` for arrays of verdicts and `{ path, message }`",
      example: 'Schema.String.pipe(Schema.filterEffect((name) => Effect.succeed(name !== "a" || "taken")))',
      calling: { dataFirst: 2 },
      rewrite: (use) => {
        const [check] = use.args
        if (!check) return undefined
        const callback = trimmedCallback(check, 2, use)
        const getter = mayGiveOldVerdicts(check)
          ? helperOr(use, "checkEffect", {
              differs: "`SchemaGetter.checkEffect` takes one verdict, and `{ path, issue }` for `{ path, message }`."
            })
          : "SchemaGetter.checkEffect"
        if (getter === undefined) return undefined
        return [
          piped(
            call(
              "Schema.decode",
              object([code`decode: ${getter}(${callback})`, "encode: SchemaGetter.passthrough()"], true)
            )
          )
        ]
      }
    }
  }
})
