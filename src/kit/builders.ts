// Builders for the rules that are table rows, and small things that many rules do.
import {
  keyOf,
  type Node,
  type NodeOf,
  parentOf,
  propertyOf,
  type Range,
  rangeOf,
  unwrap,
  valueOf
} from "../parse/nodes.js"
import { spansLines } from "../parse/text.js"
import { moduleOf } from "../resolve/module.js"
import { type Code, code, hole, list, member, type Part, receiver, sequence, standingFor } from "../apply/code.js"
import type { Advice, Documented, PlainRule, Rules, Use } from "../rules/transform.js"

/** Rules from rows whose keys are members of one module. A key may hold several names, separated by spaces. */
export const table = <Row, Entry>(
  module: string,
  rows: Readonly<Record<string, Row>>,
  rule: (row: Row, api: string) => Entry
): Rules<Entry> =>
  Object.fromEntries(
    Object.entries(rows).flatMap(([names, row]) =>
      names
        .trim()
        .split(/\s+/)
        .map((name) => [`${module}.${name}`, rule(row, `${module}.${name}`)])
    )
  )

export const inTicks = (text: string): string => `\`${text}\``

/** The use with another name in place of its own. */
export const withName = ({ node, callee }: Use, name: Part): Code =>
  sequence(
    node.type === "NewExpression" ? "new " : "",
    name,
    hole({ start: rangeOf(callee).end, end: rangeOf(node).end })
  )

export const renamed = (to: string, docs: Partial<Documented> = {}): PlainRule => ({
  becomes: inTicks(to),
  ...docs,
  rewrite: (use) => withName(use, to)
})

/** A ready-made schema that becomes the expression `to`. */
export const constant = (to: string, api: string): PlainRule => ({
  becomes: inTicks(to),
  example: api,
  isConstant: true,
  rewrite: () => to
})

export const leftForAPerson = (advice: Advice): PlainRule => ({
  becomes: `A \`manual\` finding. ${advice.fix}`,
  differs: advice.message,
  rewrite: (use) => use.manual(advice)
})

/** Everything between a call's parentheses, layout and comments included. */
export function argumentRange(node: Node): Range {
  const { end } = rangeOf(node)
  const before =
    "typeParameters" in node && node.typeParameters ? node.typeParameters : "callee" in node ? node.callee : node
  return { start: moduleOf(node).text.indexOf("(", rangeOf(before).end) + 1, end: end - 1 }
}

/** Whether the first item of a call, array or object is on a line of its own. */
export function isLaidOutInLines(first: Node | undefined): boolean {
  const holder = first && parentOf(first)
  if (!first || !holder) return false
  const start = "callee" in holder ? argumentRange(holder).start : rangeOf(holder).start
  return spansLines(moduleOf(first).text, { start, end: rangeOf(first).start })
}

export const objectLiteral = (node: Node | undefined): NodeOf<"ObjectExpression"> | undefined => {
  const inner = node && unwrap(node)
  return inner?.type === "ObjectExpression" ? inner : undefined
}

/** A method of an object literal as an arrow function; any other value as it is. */
export function asValue(node: Node): Part {
  if (node.type !== "ObjectMethod") return node
  const { text } = moduleOf(node)
  const signature = {
    start: rangeOf(node.key).end,
    end: rangeOf(node.key).end + text.slice(rangeOf(node.key).end, rangeOf(node.body).start).trimEnd().length
  }
  return code`${node.async ? "async " : ""}${hole(signature)} => ${node.body}`
}

/** The values in an option bag, whether it is written out or named. `undefined` if reading it twice is not safe. */
export function bagValues(bag: Node | undefined, keys: ReadonlyArray<string>): Array<Part> | undefined {
  const object = objectLiteral(bag)
  if (!object)
    return bag && /^(Identifier|MemberExpression)$/.test(unwrap(bag).type)
      ? keys.map((key) => member(receiver(bag), key))
      : undefined
  const properties = keys.map((key) => propertyOf(object, key))
  const isPlain = object.properties.every((property) => keyOf(property) !== undefined)
  return isPlain && properties.every((property) => property !== undefined)
    ? properties.map((property) => standingFor(property, asValue(valueOf(property))))
    : undefined
}

/** `f({ a, b })` as `name(a, b)`. */
export function withPositional(use: Use, name: string, keys: ReadonlyArray<string>): Part | undefined {
  const values = use.args.length === 1 ? bagValues(use.args[0], keys) : undefined
  if (values) return sequence(name, list("(", values, ")", isLaidOutInLines(objectLiteral(use.args[0])?.properties[0])))
  return use.args.length > 1
    ? undefined
    : use.manual({
        message: "v4 takes separate arguments, and these are not written out.",
        fix: `Write \`${name}(${keys.join(", ")})\`.`
      })
}
