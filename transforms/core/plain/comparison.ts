// Which values v3 compared by reference, and v4 compares by content.
import { type Context, memo, moduleOf, type Node, type Type } from "../../../src/kit/index.js"
import { apiOfType } from "../../effect/values/types.js"
import { projectMentions } from "./project.js"

/** Whether v3 compared such values by reference. `undefined` if nothing shows. */
export type Verdict = boolean | undefined

export const anyOf = (verdicts: ReadonlyArray<Verdict>): Verdict =>
  verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false)

const valueClass = memo(
  (name: string) => new RegExp(`\\bclass ${name.replaceAll("$", "\\$")}\\b[^{]*?\\bextends\\s+\\w+\\.(Tagged)?Class\\b`)
)

/** True for a type whose file makes no values with Data or Schema. */
function isTaggedByHand(type: Type, at: Node): true | undefined {
  const text = moduleOf(at).graph.host.texts.get(type.named()?.file ?? "")
  return (text !== undefined && !/\b(Data|Schema)\b/.test(text)) || undefined
}

/** `at` is any node of the project. */
export function isPlainType(type: Type, at: Node, depth = 0): Verdict {
  const holdsPlain = (inner: ReadonlyArray<Type | undefined>): Verdict =>
    depth < 2 && anyOf(inner.map((each) => each && isPlainType(each, at, depth + 1)))
  return anyOf(
    type.members().map((member) => {
      if (/^(any|unknown|parameter)$/.test(member.kind)) return undefined
      if (member.kind !== "object")
        return member.kind === "intersection" && member.parts().every(({ kind }) => kind === "object")
          ? undefined
          : false
      if (apiOfType(member)) return holdsPlain(member.typeArguments())
      const name = member.named()?.name
      if (name && projectMentions(moduleOf(at), valueClass(name)))
        return holdsPlain(member.keys().map((key) => member.property(key)))
      // Data's other values have plain types too. Most have a tag, and a Date went by its time.
      return name === "Date" || member.signatures().length > 0
        ? false
        : member.has("_tag")
          ? isTaggedByHand(type, at)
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
