// The fields in an object of them.
import {
  calleeApiOf,
  constantOf,
  constantValueOf,
  isCall,
  isMember,
  keyOf,
  type Link,
  linkOf,
  type Node,
  parentOf,
  perNode,
  targetOf
} from "../../../src/kit/index.js"
import { operators } from "./operator-shapes.js"
import { filled, mapFields, type Shape, shape } from "./shape.js"
import { shapeOf, shapeOrUnknown } from "./shapes.js"

/** Whoever declared a field has dealt with its missing key. */
export const settled = (field: Shape): Shape => (field.admitsUndefined ? filled(field) : field)

/** `Struct.pick` or `Struct.omit` in any calling style, as its subject and keys. */
export function selectionIn(
  node: Node
): { readonly from: Node; readonly step: Link; readonly keys: ReadonlyArray<Node> } | undefined {
  if (!isCall(node)) return undefined
  const [first, second, third] = node.arguments
  const isPiped = calleeApiOf(node) === "pipe" && second && !third
  const step = linkOf(isPiped ? second : isCall(node.callee) ? node.callee : node)
  if (!first || !/^Struct\.(pick|omit)$/.test(step.api ?? "")) return undefined
  return { from: first, step, keys: step.node === node ? step.args.slice(1) : step.args }
}

/** `rest` of `const { id, ...rest } = fields`. */
function restOf(name: Node): Shape | undefined {
  const target = targetOf(name)
  const rest = target?.kind === "binding" ? parentOf(target.id) : undefined
  const pattern = rest?.type === "RestElement" ? parentOf(rest) : undefined
  const declarator = pattern && parentOf(pattern)
  if (pattern?.type !== "ObjectPattern" || declarator?.type !== "VariableDeclarator" || !declarator.init)
    return undefined
  const whole = fieldsOf(declarator.init)
  return whole && mapFields(whole, (field, key) => (pattern.properties.map(keyOf).includes(key) ? undefined : field))
}

/** As a struct. */
export const fieldsOf = perNode((node): Shape | undefined => {
  const source = constantOf(node)
  if (isMember(source) && keyOf(source) === "fields") {
    const owner = shapeOf(source.object)
    return (
      owner &&
      shape("struct", {
        fields: mapFields(owner, settled).fields,
        hasUnknownFields: owner.hasUnknownFields === true || owner.form === "unknown"
      })
    )
  }
  const selection = selectionIn(source)
  if (selection) {
    const whole = fieldsOf(selection.from)
    return whole && operators[selection.step.api === "Struct.pick" ? "pick" : "omit"]?.apply(whole, selection.keys)
  }
  if (source.type !== "ObjectExpression") return restOf(source)
  const fields = new Map<string, Shape>()
  let hasUnknownFields = false
  for (const property of source.properties) {
    const spread = property.type === "SpreadElement" ? fieldsOf(property.argument) : undefined
    const key = property.type === "ObjectProperty" ? (keyOf(property) ?? constantValueOf(property.key)) : undefined
    for (const [name, field] of spread?.fields ?? []) fields.set(name, field)
    if (property.type === "ObjectProperty" && key !== undefined) fields.set(String(key), shapeOrUnknown(property.value))
    else hasUnknownFields ||= spread === undefined || spread.hasUnknownFields === true
  }
  return shape("struct", { fields, hasUnknownFields })
})
