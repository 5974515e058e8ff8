import { call, type OperatorUse, type Part, type Step, wrapped } from "../../../src/kit/index.js"
import { helperOr } from "../../effect/helpers/faithful.js"

/** For a schema that v4 cannot reshape through `.fields`: a helper that works on its AST. */
export function reshaped(use: OperatorUse, name: string, ...args: ReadonlyArray<Part>): Array<Step> | undefined {
  const helper = helperOr(use, name, { differs: "v4 reshapes only a struct whose type shows its fields." })
  return helper === undefined ? undefined : [wrapped((schema) => call(helper, schema, ...args))]
}
