import {
  call,
  calleeApiOf,
  code,
  defineTransform,
  definitionOf,
  descendantsOf,
  isFunction,
  type Node,
  object,
  parentOf,
  piped
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { isOldVerdict } from "./checking/custom-filter.js"
import { trimmedCallback } from "./outcomes/callbacks.js"

/** Whether a value may be the effect's result, as opposed to data that the check works with. */
function isReturned(node: Node): boolean {
  const holder = parentOf(node)
  if (/^(Conditional|Logical|Parenthesized)Expression$/.test(holder?.type ?? "")) return isReturned(holder as Node)
  return holder?.type === "ReturnStatement" || isFunction(holder) || /\.(succeed|as)$/.test(calleeApiOf(holder) ?? "")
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
        const fn = definitionOf(check)
        const hasOldVerdicts =
          isFunction(fn) &&
          descendantsOf(fn.body).some(
            (node) => node.type !== "CallExpression" && isOldVerdict(node) && isReturned(node)
          )
        const getter = hasOldVerdicts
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
