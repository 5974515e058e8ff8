// Which of a family's errors reach a handler.
import { type Call, calleeApiOf, type Context, moduleOf, type Node, type Type } from "../../../src/kit/index.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { type Errors, errorsAmong, type Family, fileMentions, tagOf } from "./family.js"

/** The errors that reach a call, and those that leave it. */
export function flowThrough(family: Family, node: Call, subject: Node | undefined): Array<Errors | undefined> {
  const signature = subject ? undefined : knownTypeOf(node)?.signatures()[0]
  const sides = subject ? [knownTypeOf(subject), knownTypeOf(node)] : [signature?.parameters()[0], signature?.result()]
  const held = (type: Type): ReadonlyArray<Type> => {
    const name = type.named()?.name
    if (calleeApiOf(node) === "Match.valueTags") return type.members()
    return (
      type
        .typeArguments()
        [name?.endsWith("Matcher") ? 2 : name === "With" || name === "HttpRouter" ? 0 : 1]?.members() ?? []
    )
  }
  return sides.map((side) => {
    const types = side?.members().flatMap(held) ?? []
    return types.length === 0 || types.some(({ kind }) => kind === "any" || kind === "unknown")
      ? undefined
      : errorsAmong(family, types)
  })
}

/** `undefined` if the tags are another error's, or if it is unclear, which has then been reported. */
export function errorsFor(
  family: Family,
  tags: ReadonlyArray<string>,
  found: Errors | undefined,
  use: Context
): Errors | undefined {
  if (tags.every((tag) => family.isExempt?.(tag, use.node))) return undefined
  if (found && !tags.some((tag) => found.tags.includes(tag))) return undefined
  if (found && !tags.some((tag) => found.namesakes.includes(tag))) return found
  if (!found && !fileMentions(use.node, family.hint)) return undefined
  if (!found && !new RegExp(`Tagged\\w*(<.*>\\(\\))?\\(["'](${tags.join("|")})`).test(moduleOf(use.node).text)) {
    use.review({
      message: `No type shows which errors arrive here. The tag was taken for one that is now part of \`${tagOf(family)}\`.`,
      fix: "If it is another error's, put it back."
    })
    return { tags: Object.keys(family.members), hasOthers: true, namesakes: [] }
  }
  return use.manual({
    message: `The library's error of this tag is now a "${tagOf(family)}", and another of the same tag may arrive here too.`,
    fix: `Handle "${tagOf(family)}" as well, and look at its \`reason._tag\`.`
  })
}
