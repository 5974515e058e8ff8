// What code reads from an error, now that most of it is on the reason.
import {
  type Advice,
  bindingOf,
  closest,
  code,
  type Context,
  descendantsOf,
  expectedTypeOf,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Member as MemberNode,
  type Node,
  type NodeOf,
  object,
  objectLiteral,
  parentOf,
  type Part,
  patch,
  quoted,
  textOf,
  unwrap,
  usesOf,
  verbatim
} from "../../../src/kit/index.js"
import { helperOr } from "../../effect/helpers/faithful.js"
import { comparedWith, destructured, tagReadFor } from "../../effect/values/tags.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { type Errors, errorsIn, type Family, fileMentions, ownKeys, tagOf } from "./family.js"
import { formerTag } from "./former-tags.js"
import { isTagHandler } from "./handlers.js"
import { isErrorPattern } from "./patterns.js"

export const reasonsOf = ({ members }: Family): Map<string, string> =>
  new Map(Object.values(members).flatMap(({ reasons }) => Object.entries(reasons).filter(([old]) => old !== "")))

const keepsReasonNames = (family: Family): boolean => [...reasonsOf(family)].every(([old, now]) => old === now)

/** With no type to ask, a handler's own parameter is still known by its tag. */
function errorsHeldBy(family: Family, node: Node): Errors | undefined {
  const typed = errorsIn(family, node)
  const id = typed ? undefined : (bindingOf(unwrap(node))?.id ?? node)
  const fn = id && parentOf(id)
  if (!isFunction(fn) || !isTagHandler(fn) || !fileMentions(node, family.hint)) return typed
  const holder = fn.type === "ObjectMethod" ? fn : (parentOf(fn) as Node)
  const written =
    "arguments" in holder ? holder.arguments.map(textOf).map((text) => text.slice(1, -1)) : [keyOf(holder)]
  return { tags: Object.keys(family.members).filter((tag) => written.includes(tag)), hasOthers: false, namesakes: [] }
}

/** `Match.when` hands on a copy of the error's type, which has no name. */
function errorsMatched(family: Family, node: Node): Errors | undefined {
  const fn = parentOf(bindingOf(unwrap(node))?.id ?? node)
  const holder = isFunction(fn) ? parentOf(fn) : undefined
  const pattern = isCall(holder) ? objectLiteral(holder.arguments[0]) : undefined
  return pattern && isErrorPattern(family, pattern)
    ? { tags: Object.keys(family.members), hasOthers: false, namesakes: [] }
    : undefined
}

function heldBy(family: Family, node: Node): Errors | undefined {
  const errors = errorsMatched(family, node) ?? errorsHeldBy(family, node)
  return errors?.tags.some((tag) => !family.isExempt?.(tag, node)) ? errors : undefined
}

/** Whether the test or the type that made it this member in v3 does so in v4. */
function isNarrowed(family: Family, read: MemberNode): boolean {
  const id = bindingOf(unwrap(read.object))?.id
  const owner = id && parentOf(id)
  if (isFunction(owner) && isTagHandler(owner)) return true
  if (id && errorsIn(family, id)?.tags.length === 1) return false
  const words = [...Object.keys(family.members), ...reasonsOf(family).keys()]
  return new RegExp(`(["']|instanceof [\\w.]*)(${words.join("|")})\\b`).test(textOf(closest(read, isFunction) ?? read))
}

const isCompared = (read: Node): boolean =>
  descendantsOf(closest(read, ({ type }) => /Statement$|Declaration$/.test(type)) ?? read).some(
    (node) => node.type === "StringLiteral" && unwrap(comparedWith(node) ?? node) === read
  )

function isWantedAsLiteral(read: Node): boolean {
  const wanted = expectedTypeOf(read)?.apparent().members() ?? []
  return wanted.length > 0 && wanted.every((type) => type.literal() !== undefined)
}

const mixed = (family: Family, use: Context): undefined =>
  use.manual({
    message: `On a \`${tagOf(family)}\` this is now a property of its \`reason\`, and other errors may arrive here too.`,
    fix: `Test for "${tagOf(family)}", and read it from \`reason\` there.`
  })

export function movedRead(family: Family, read: MemberNode, use: Context): Part | undefined {
  const errors = heldBy(family, read.object)
  if (!errors) return undefined
  if (errors.hasOthers) return mixed(family, use)
  const key = keyOf(read) ?? ""
  if (ownKeys(family).includes(key) && !isNarrowed(family, read)) {
    const helper = helperOr(use, "fromReason", {
      differs: `The error's type no longer says which reason it has, and only some have \`${key}\`.`
    })
    return helper === undefined ? undefined : code`${helper}(${read.object}, ${quoted(key)})`
  }
  const path = key === "reason" ? "reason._tag" : `reason.${key}`
  const isRenamedValue = key === "reason" && !keepsReasonNames(family) && !isCompared(read)
  const hasSuffixOnly = [...reasonsOf(family)].every(([old, now]) => now === `${old}Error`)
  if (isRenamedValue && !hasSuffixOnly)
    use.review({
      message: `This now reads the reason's tag, such as "${[...reasonsOf(family).values()][0]}", which is another word than in v3.`,
      fix: "Check what depends on the word."
    })
  if (isRenamedValue && hasSuffixOnly && isWantedAsLiteral(read))
    use.manual({
      message: "v4's reasons have other names. The old name is worked out here, but only as a `string`.",
      fix: "Map each `reason._tag` to the literal that this place asks for."
    })
  const suffix = isRenamedValue && hasSuffixOnly ? '.replace(/Error$/, "")' : ""
  return read.computed
    ? code`${read.object}.${verbatim(path)}${suffix}`
    : patch(read, [[read.property, [verbatim(path), suffix]]])
}

/** The string that a reason is compared with. */
export function renamedReason(family: Family, literal: NodeOf<"StringLiteral">, use: Context): Part | undefined {
  const read = tagReadFor(literal, /^reason$/)
  if (!isMember(read) || heldBy(family, read.object)?.hasOthers !== false) return undefined
  const [drift, now] = [family.drifts?.[literal.value], reasonsOf(family).get(literal.value)]
  if (drift) use.review({ message: drift, fix: "Test for that reason too, if it is meant here." })
  return now === undefined || now === literal.value ? undefined : quoted(now)
}

export function movedInPattern(family: Family, pattern: NodeOf<"ObjectPattern">, use: Context): Part | undefined {
  const holder = parentOf(pattern)
  const errors = heldBy(family, holder?.type === "VariableDeclarator" && holder.init ? holder.init : pattern)
  if (!errors) return undefined
  const isMoved = (property: Node): boolean =>
    ["reason", ...family.moved, ...ownKeys(family)].includes(keyOf(property) ?? "")
  const hasReason = pattern.properties.some((property) => keyOf(property) === "reason")
  if (
    errors.hasOthers ||
    (hasReason && !keepsReasonNames(family)) ||
    pattern.properties.some(({ type }) => type === "RestElement")
  )
    return mixed(family, use)
  const inner = pattern.properties
    .filter(isMoved)
    .map((property) =>
      property.type === "ObjectProperty" && keyOf(property) === "reason" ? code`_tag: ${property.value}` : property
    )
  return [
    object([...pattern.properties.filter((property) => !isMoved(property)), code`reason: ${object(inner)}`]),
    pattern.typeAnnotation ?? ""
  ]
}

const otherTag = (family: Family): Advice => ({
  message: `This now reads "${tagOf(family)}", where it read ${Object.keys(family.members)
    .map((tag) => `"${tag}"`)
    .join(" or ")}.`,
  fix: "If the kind of error matters here, read `reason._tag`."
})

/** `_tag` as a value, such as for a log, of an error that is typed as the family's. */
export function tagAsValue(family: Family, read: MemberNode, use: Context): Part | undefined {
  const errors = family.keepsTag || isCompared(read) ? undefined : heldBy(family, read.object)
  if (!errors) return undefined
  const former = use.options.prefer === "faithful" ? formerTag(family, read, errors) : undefined
  return former ?? void use.review(otherTag(family))
}

/** A comparison with an old tag no longer compiles. */
export function reportDestructuredTag(family: Family, property: NodeOf<"ObjectProperty">, use: Context): undefined {
  if (family.keepsTag || !heldBy(family, destructured(property))) return
  return usesOf(property.value).some(isCompared) ? use.manual(otherTag(family)) : void use.review(otherTag(family))
}

/** `reason` beside `_tag`, of a value that has no type. */
export function reportUntyped(family: Family, node: Node, use: Context): undefined {
  const value = node.type === "ObjectProperty" ? node.value : node
  const isUntyped =
    knownTypeOf(value)?.kind === "unknown" || (!knownTypeOf(value) && !(isMember(node) && heldBy(family, node.object)))
  if (!isUntyped || !textOf(closest(node, isFunction) ?? node).includes("_tag")) return
  use.review({
    message: `If a \`${tagOf(family)}\` arrives here, its \`_tag\` is another than in v3, and its \`reason\` is an object, not a string.`,
    fix: "Read `reason._tag` of such an error.",
    api: "reason of an untyped error",
    oncePerDeclaration: true
  })
}
