// An error's `_tag` that is used as a value, such as in a log or a response, and not to tell errors apart.
import { bindingOf, code, type Member, parentOf, type Part, quoted, unwrap } from "../../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../../effect/values/types.js"
import { type Errors, type Family, memberOfType, reasonTest, tagOf } from "./family.js"

/** Places that take a condition without parentheses. */
const LOOSE =
  /^((Call|New|Array|ArrowFunction)Expression|ObjectProperty|TemplateLiteral|ReturnStatement|VariableDeclarator)$/

/** The tag that v3 had, worked out from the reason. `undefined` where one condition cannot give it. */
export function formerTag(family: Family, read: Member, { hasOthers }: Errors): Part | undefined {
  const [first, second, ...more] = Object.keys(family.members)
  const error = unwrap(read.object)
  if (!first || !second || more.length > 0 || read.optional || !bindingOf(error) || family.caveat?.(read))
    return undefined
  const own = code`${reasonTest(family, first, error)} ? ${quoted(first)} : ${quoted(second)}`
  const placed = (tag: Part): Part => (LOOSE.test(parentOf(read)?.type ?? "") ? tag : code`(${tag})`)
  if (!hasOthers) return placed(own)
  // Another of the library's errors may have a new tag too.
  const members = knownTypeOf(error)?.members()
  return members?.every((type) => memberOfType(family, type) ?? !apiOfType(type))
    ? placed(code`${error}._tag !== ${quoted(tagOf(family))} ? ${error}._tag : ${own}`)
    : undefined
}
