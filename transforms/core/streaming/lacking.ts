// Rows for what has no faithful form in v4.
import { leftForAPerson, type PlainRule, type Rules, table } from "../../../src/kit/index.js"

/** From members of `module` to what to write instead. */
export const lacking = (module: string, fixes: Readonly<Record<string, string>>): Rules<PlainRule> =>
  table(module, fixes, (fix) => leftForAPerson({ message: "v4 has nothing that does the same.", fix }))
