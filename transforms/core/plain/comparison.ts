// Which values v3 compared by reference, and v4 compares by content.
import type { Context, Type } from "../../../src/kit/index.js"
import { apiOfType } from "../../effect/values/types.js"

/** Whether v3 compared such values by reference. `undefined` if nothing shows. */
export type Verdict = boolean | undefined

export const anyOf = (verdicts: ReadonlyArray<Verdict>): Verdict =>
  verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false)

export function isPlainType(type: Type, depth = 0): Verdict {
  return anyOf(
    type.members().map((member) => {
      if (/^(any|unknown|parameter)$/.test(member.kind)) return undefined
      if (member.kind !== "object")
        return member.kind === "intersection" && member.parts().every(({ kind }) => kind === "object")
          ? undefined
          : false
      if (apiOfType(member))
        return depth < 2 && anyOf(member.typeArguments().map((each) => isPlainType(each, depth + 1)))
      // Data's values and Schema's classes have plain types too. Most have a tag, and a Date went by its time.
      return member.named()?.name === "Date" || member.signatures().length > 0
        ? false
        : member.has("_tag")
          ? undefined
          : true
    })
  )
}

export const byContent = {
  message: "v4 compares plain objects and arrays by content, and these were compared by reference.",
  fix: "If equal-looking values must stay apart, compare with `===`, use a `*With` function, or mark them with `Equal.byReferenceUnsafe`.",
  api: "Equal.equals",
  oncePerDeclaration: true
}

export function reportComparison(use: Context, verdict: Verdict): undefined {
  if (verdict) use.review(byContent)
  else if (verdict === undefined) use.note("compared-by-content")
  return undefined
}
