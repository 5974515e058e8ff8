import {
  code,
  constantValueOf,
  hole,
  isLaidOutInLines,
  type Node,
  type Part,
  type PlainRule,
  propertyName,
  typeOf
} from "../../../src/kit/index.js"
import { freeName, outOfSight } from "../plain/duals.js"
import { span, withArguments } from "./forms.js"

/** `key: value` in an object literal. */
export const entry = (key: Node, value: Node): Part =>
  key.type === "StringLiteral" ? code`${propertyName(key.value)}: ${value}` : code`[${key}]: ${value}`

/** The properties of `object` inside another object literal. */
const spreading = (object: Node): Part =>
  object.type === "ObjectExpression" && object.properties.length > 0 && !isLaidOutInLines(object.properties[0])
    ? hole(span(object.properties))
    : ["...", object]

const isText = (node: Node): boolean =>
  node.type === "TemplateLiteral" || typeof constantValueOf(node) === "string" || typeOf(node)?.kind === "string"

/** An operator that takes a key and a value, or an object of them, and adds those to the record in `reference`. */
export const annotating = (name: string, reference: string): PlainRule => ({
  becomes: `\`${name}(${reference}, ...)\``,
  rewrite: (use) => {
    const [last, key] = use.args.toReversed()
    if (!last) return outOfSight(use, `\`${name}(${reference}, update)\``)
    const isPair = key !== undefined && (use.args.length === 3 || isText(key))
    const all = freeName(use.node, "all")
    const update = code`${reference}, (${all}) => ({ ...${all}, ${isPair ? entry(key, last) : spreading(last)} })`
    return withArguments(use, name, isPair ? [key, last] : [last], update)
  }
})
