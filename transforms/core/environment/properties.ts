// Changes to the properties of an object literal or pattern, which keep its layout.
import { at, keyOf, type Node, type NodeOf, rangeOf, type Replacement } from "../../../src/kit/index.js"

/** The changes that take the properties `keys` out of an object literal, each with its comma. */
export function dropping(
  object: NodeOf<"ObjectExpression" | "ObjectPattern">,
  keys: ReadonlyArray<string>
): Array<Replacement> {
  const properties: ReadonlyArray<Node> = object.properties
  const isDropped = (property: Node): boolean => keys.includes(keyOf(property) ?? "")
  const lastKept = properties.findLastIndex((property) => !isDropped(property))
  return properties.flatMap((property, index): Array<Replacement> => {
    if (!isDropped(property)) return []
    const [previous, next] = [properties[index - 1], properties[index + 1]]
    const { start, end } = rangeOf(property)
    if (index < lastKept && next) return [[{ start, end: rangeOf(next).start }, ""]]
    const whole = rangeOf(object)
    const from = previous ? rangeOf(previous).end : whole.start + 1
    return [[{ start: from, end: lastKept < 0 && !next ? whole.end - 1 : end }, ""]]
  })
}

/** The change that gives a property of an object literal another name. */
export const renaming = (property: NodeOf<"ObjectProperty" | "ObjectMethod">, name: string): Replacement =>
  "shorthand" in property && property.shorthand ? [at(rangeOf(property).start), `${name}: `] : [property.key, name]
