// Code that asks which error it has: comparisons of `_tag`, `switch` and `instanceof`.
import {
  apiOf,
  bindingOf,
  calleeApiOf,
  code,
  type Context,
  isMember,
  literalOf,
  type Member as MemberNode,
  moduleOf,
  newLine,
  type Node,
  type NodeOf,
  parentOf,
  type Part,
  patch,
  quoted,
  rangeOf,
  receiver,
  type Replacement,
  textOf,
  unwrap
} from "../../../src/kit/index.js"
import { tagReadFor } from "../../effect/values/tags.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { byHand, type Errors, errorsIn, type Family, fileMentions, joined, reasonTest, tagOf } from "./family.js"

/** `undefined` if the tag is not the family's here, or if that is unclear, which has then been reported. */
function errorsTested(family: Family, tag: string, read: MemberNode, use: Context): Errors | undefined {
  if (family.isExempt?.(tag, read)) return undefined
  const errors = errorsIn(family, read.object)
  const isOpen = !errors || (errors.tags.length === 0 && knowsNoTag(read))
  if (isOpen || (errors.tags.includes(tag) && errors.namesakes.includes(tag))) return use.manual(byHand(family, tag))
  return errors.tags.includes(tag) ? errors : undefined
}

const knowsNoTag = (read: Node): boolean => {
  const type = knownTypeOf(read)
  return !type || type.kind === "unknown" || (type.kind === "string" && type.literal() === undefined)
}

/** In parentheses, unless its place binds no tighter than `operator`. */
function combined(node: Node, tests: ReadonlyArray<Part>, operator: "&&" | "||"): Part {
  const holder = parentOf(node) as Node
  const isLoose =
    holder.type === "LogicalExpression"
      ? holder.operator === operator || holder.operator === "||"
      : !/^(Binary|Unary|TS\w+)Expression$/.test(holder.type)
  return tests.length === 1 || isLoose ? joined(tests, operator) : code`(${joined(tests, operator)})`
}

/** Whether the next thing asked is which reason it is, which settles the member too. */
function isFollowedByReason(node: Node, error: Node, isNegated: boolean): boolean {
  const holder = parentOf(node)
  if (holder?.type !== "LogicalExpression" || holder.operator !== (isNegated ? "||" : "&&")) return false
  const outer = parentOf(holder)
  const next =
    holder.left === node
      ? holder.right
      : outer?.type === "LogicalExpression" && outer.operator === holder.operator && outer.left === holder
        ? outer.right
        : undefined
  return (
    next !== undefined &&
    next.type === "BinaryExpression" &&
    textOf(next).startsWith(`${textOf(error)}.reason ${isNegated ? "!==" : "==="} `)
  )
}

export function retagComparison(family: Family, node: NodeOf<"BinaryExpression">, use: Context): Part | undefined {
  const literal = literalOf(node.left) === undefined ? node.right : node.left
  const [tag, read] = [String(literalOf(literal)), tagReadFor(literal)]
  const errors = isMember(read) && errorsTested(family, tag, read, use)
  if (!errors || !isMember(read)) return undefined
  const isNegated = node.operator.startsWith("!")
  const isParent = patch(node, [[literal, quoted(tagOf(family))]])
  if (errors.tags.length === 1 || isFollowedByReason(node, read.object, isNegated)) return isParent
  const isMemberToo = reasonTest(family, tag, receiver(read.object), isNegated)
  const mayBeOther = errors.hasOthers || read.type === "OptionalMemberExpression"
  return combined(node, mayBeOther ? [isParent, isMemberToo] : [isMemberToo], isNegated ? "||" : "&&")
}

/** `expect(error._tag).toBe(tag)`, and any other string that is the tag. */
export function retagAssertion(family: Family, literal: NodeOf<"StringLiteral">, use: Context): Part | undefined {
  const read = tagReadFor(literal, /^(_tag|name)$/)
  if (calleeApiOf(parentOf(literal))?.endsWith(".isTagged") && fileMentions(literal, family.hint))
    return use.manual(byHand(family, literal.value))
  return isMember(read) && errorsTested(family, literal.value, read, use) ? quoted(tagOf(family)) : undefined
}

export function retagInstanceOf(family: Family, node: NodeOf<"BinaryExpression">, use: Context): Part | undefined {
  const tag = (apiOf(node.right) ?? "").slice(family.module.length + 1)
  const error = unwrap(node.left)
  if (!bindingOf(error) && !isMember(error)) return use.manual(byHand(family, tag))
  return combined(
    node,
    [code`${node.left} instanceof ${family.parent}`, reasonTest(family, tag, receiver(node.left))],
    "&&"
  )
}

const endsAbruptly = (statement: Node | undefined): boolean =>
  statement?.type === "BlockStatement"
    ? endsAbruptly(statement.body.at(-1))
    : /^(Return|Throw|Break|Continue)Statement$/.test(statement?.type ?? "")

function guarded(test: Part, statements: ReadonlyArray<Node>): Part {
  const [first, last] = [statements[0] as Node, statements.at(-1) as Node]
  if (statements.length === 1) return code`if (${test}) ${first}`
  const body = patch({ start: rangeOf(first).start, end: rangeOf(last).end }, [])
  return code`if (${test}) {${newLine(2)}${body}${newLine(1)}}`
}

/** The members' cases become one, if they stand together. */
export function retagSwitch(family: Family, node: NodeOf<"SwitchStatement">, use: Context): Part | undefined {
  const tagIn = ({ test }: NodeOf<"SwitchCase">): string => String(literalOf(test ?? undefined))
  const ours = node.cases.filter((each) => Object.hasOwn(family.members, tagIn(each)))
  const [first, last] = [ours[0] as NodeOf<"SwitchCase">, ours.at(-1) as NodeOf<"SwitchCase">]
  const read = tagReadFor(first.test as Node)
  const errors = isMember(read) && errorsTested(family, tagIn(first), read, use)
  if (!errors || !isMember(read)) return undefined
  const label = code`case ${quoted(tagOf(family))}:`
  const isWhole = errors.tags.every((tag) => ours.some((each) => tagIn(each) === tag))
  const [from, to] = [node.cases.indexOf(first), node.cases.indexOf(last)]
  const before = node.cases[from - 1]
  const isEntered = before !== undefined && !endsAbruptly(before.consequent.at(-1))
  const span = { start: rangeOf(first).start, end: rangeOf(last).end }
  const replacing = (...replacements: Array<Replacement>): Part => patch(node, replacements)
  if (
    to - from === ours.length - 1 &&
    isWhole &&
    ours.slice(0, -1).every(({ consequent }) => consequent.length === 0)
  ) {
    const colon = moduleOf(node).text.indexOf(":", rangeOf(last.test as Node).end)
    return replacing([{ start: span.start, end: colon + 1 }, label])
  }
  // What no case took went to `default`, so the merged case must end as that does.
  const fallback = node.cases.find(({ test }) => !test)
  const canFallOut = isWhole || (fallback ? endsAbruptly(fallback.consequent.at(-1)) : to === node.cases.length - 1)
  if (
    to - from >= ours.length ||
    isEntered ||
    !canFallOut ||
    !ours.every(({ consequent }) => endsAbruptly(consequent.at(-1)))
  )
    return use.manual(byHand(family, tagIn(first)), first)
  const branches = ours.map((each) => {
    const { consequent } = each
    const whole = { start: rangeOf(consequent[0] as Node).start, end: rangeOf(each).end }
    const test = reasonTest(family, tagIn(each), receiver(read.object))
    return [newLine(1), isWhole && each === last ? patch(whole, []) : guarded(test, consequent)]
  })
  const rest = isWhole || !fallback ? [] : fallback.consequent.map((statement) => [newLine(1), statement])
  return replacing([span, code`${label}${branches}${rest}`])
}
