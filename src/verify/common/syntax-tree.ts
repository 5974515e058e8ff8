// Walks the syntax tree of a schema, in either version.
import { attempt } from "./errors.js"
import type { Fields } from "./types.js"

export interface Part {
  readonly node: Fields
  /** The name of the nearest field above it; empty if there is none. */
  readonly field: string
}

const mostParts = 50_000
/** The properties that lead from a node to its children. */
const children = [
  ["type", "types", "from", "to", "propertySignatures", "indexSignatures", "parameter", "elements", "rest"],
  ["typeParameters", "encoding", "checks", "encodingChecks", "context"]
].flat()

/** Each node, once for every field name that it is used under. */
export function partsOf(root: object): Array<Part> {
  const parts: Array<Part> = [{ node: root as Fields, field: "" }]
  const seen = new Map<object, Set<string>>()
  for (const { node, field: outer } of parts) {
    if (parts.length > mostParts) break
    // If it throws, running the schema will show that, with an input.
    const suspended = node._tag === "Suspend" ? attempt((node.f ?? node.thunk) as () => unknown) : []
    for (const child of [...children.flatMap((key) => node[key]), ...suspended]) {
      if (typeof child !== "object" || child === null) continue
      const field = "name" in child ? String(child.name) : outer
      const fields = seen.get(child) ?? new Set()
      if (!fields.has(field)) parts.push({ node: child as Fields, field })
      seen.set(child, fields.add(field))
    }
  }
  return parts
}
