import { call, type OperatorUse, type Part, type Step, wrapped } from "../../../src/kit/index.js"
import { helperOr } from "../../effect/helpers/faithful.js"
import { operators } from "../../effect/shapes/operator-shapes.js"
import { shapeOrUnknown, subjectOf } from "../../effect/shapes/shapes.js"
import { orderOf } from "./union-order.js"

/** For a schema that v4 cannot reshape through `.fields`: a helper that works on its AST. */
export function reshaped(use: OperatorUse, name: string, ...args: ReadonlyArray<Part>): Array<Step> | undefined {
  const helper = helperOr(use, name, { differs: "v4 reshapes only a struct whose type shows its fields." })
  return helper === undefined ? undefined : [wrapped((schema) => call(helper, schema, ...args))]
}

/** v3 chose among the members of the result by their literal keys, which reshaping adds and takes away. */
export function reviewMemberOrder(use: OperatorUse): void {
  const subject = subjectOf(use)
  const result = operators[use.api.slice("Schema.".length)]?.apply(subject, use.args)
  const [before, after] = [subject.form === "union" ? subject : shapeOrUnknown(use.args[0]), result].map((union) =>
    JSON.stringify(orderOf(union?.form === "union" ? union.members() : []))
  )
  if (before === after || !`${before}${after}`.includes("reorder")) return
  use.review({
    message:
      "v3 tried the members of the result in another order than those of the union, by their literal keys. v4 keeps the union's order.",
    fix: "Write the resulting union out, with the most specific member first."
  })
}
