// From the names given to `--builtin` to the rules for one file.
import {
  type Catalog,
  didYouMean,
  inTicks,
  leftForAPerson,
  type PlainRule,
  Refusal,
  type Rules,
  type Transform
} from "../../src/kit/index.js"
import { gaps } from "../effect/helpers/gaps.js"
import swaps, { shorthands } from "./builtin-swaps.js"

const PREFIX = "SchemaCompat."

export function chosenHelpers(given: ReadonlyArray<string>, { helpers }: Catalog): Set<string> {
  const known = Object.keys(helpers).filter((name) => /^export /m.test(helpers[name]?.ts ?? ""))
  const names = given.map((name) => name.replace(PREFIX, ""))
  const unknown = names.find((name) => !known.includes(name))
  if (unknown !== undefined)
    throw new Refusal(
      `--builtin: no helper is called "${unknown}".${didYouMean(unknown, known)} A run lists those in use.`
    )
  return new Set(names.flatMap((name) => [name, ...(shorthands[name] ?? [])]))
}

/** `DefectOrMissing` stands for two helpers, and one of them may stay. */
function halfSwapped(chosen: ReadonlySet<string>): Rules<PlainRule> {
  const [dropsDefect, dropsWrapper] = [chosen.has("Defect"), chosen.has("missingAsUndefined")]
  if (dropsDefect === dropsWrapper || !chosen.has("DefectOrMissing")) return {}
  const to = dropsDefect ? `SchemaCompat.missingAsUndefined(${gaps.Defect.nearest})` : "SchemaCompat.Defect"
  const rewrite: PlainRule["rewrite"] = (use) => {
    use.review({
      message: gaps[dropsDefect ? "Defect" : "missingAsUndefined"].differs,
      fix: "Check that this is acceptable."
    })
    return to
  }
  return { [`${PREFIX}DefectOrMissing`]: { becomes: inTicks(to), isConstant: true, rewrite } }
}

const kept = (message: string, fix: string): PlainRule => ({
  becomes: "Unchanged",
  rewrite: (use) => void use.review({ message, fix })
})

/** The transform, with rules for the `chosen` helpers alone. */
export function swapsFor(chosen: ReadonlySet<string>, isEdited: (helper: string) => boolean): Transform {
  const swappable = [...chosen].filter((helper) => helper in gaps && !isEdited(helper))
  const only = <Rule>(rules: Rules<Rule> = {}): Rules<Rule> =>
    Object.fromEntries(Object.entries(rules).filter(([api]) => swappable.includes(api.replace(PREFIX, ""))))
  const staying = [...chosen]
    .filter((helper) => !swappable.includes(helper))
    .map((helper) => [
      PREFIX + helper,
      helper in gaps
        ? kept("You have edited this helper, so --builtin left it.", "Replace it by hand, or undo the edit.")
        : leftForAPerson({
            message: "v4 has nothing that can stand in this helper's place, so --builtin left it.",
            fix: "Keep the helper, or rewrite this use by hand."
          })
    ])
  return {
    ...swaps,
    rules: { ...only({ ...swaps.rules, ...halfSwapped(chosen) }), ...Object.fromEntries(staying) },
    operators: only(swaps.operators)
  }
}
