import { descendantsOf, isFunction } from "../../src/parse/nodes.js"
import { definitionOf } from "../../src/resolve/origin.js"
import { call, code, object } from "../../src/rules/code.js"
import { defineTransform, piped } from "../../src/rules/transform.js"
import { trimmedCallback } from "./shared/callbacks.js"
import { isOldVerdict } from "./shared/custom-filter.js"

export default defineTransform({
  id: "filter-effect",
  kind: "manual",
  summary: "filterEffect becomes decode with SchemaGetter.checkEffect",
  pullsIn: ["runners", "parse-result"],
  operators: {
    "Schema.filterEffect": {
      becomes: "`.pipe(Schema.decode({ decode: SchemaGetter.checkEffect(f), encode: SchemaGetter.passthrough() }))`",
      differs: "The effect must give one verdict, with `{ path, issue }` for `{ path, message }`. Others are reported.",
      example: 'Schema.String.pipe(Schema.filterEffect((name) => Effect.succeed(name !== "a" || "taken")))',
      calling: { dataFirst: 2 },
      rewrite: (use) => {
        const [check] = use.args
        if (!check) return undefined
        const callback = trimmedCallback(check, 2, use)
        const fn = definitionOf(check)
        if (
          isFunction(fn) &&
          descendantsOf(fn.body).some((node) => node.type === "ObjectExpression" && isOldVerdict(node))
        ) {
          use.review({
            message: "`checkEffect` takes one verdict, and `{ path, issue }` where v3 took `{ path, message }`.",
            fix: "Rename `message` to `issue`, and return only the first failure of an array."
          })
        }
        return [
          piped(
            call(
              "Schema.decode",
              object([code`decode: SchemaGetter.checkEffect(${callback})`, "encode: SchemaGetter.passthrough()"], true)
            )
          )
        ]
      }
    }
  }
})
