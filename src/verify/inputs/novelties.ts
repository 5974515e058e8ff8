// Inputs derived from v3 alone would miss a literal, key or bound that only the v4 schema has.
import { partsOf } from "../common/syntax-tree.js"
import type { Fields } from "../common/types.js"

export interface Novelties {
  readonly literals: ReadonlyArray<unknown>
  readonly keys: ReadonlyArray<string>
  readonly bounds: ReadonlyArray<number>
}

const mostNovelties = 8

export function findNovelties(v3: object, v4: object): Novelties {
  const [before, after] = [vocabulary(v3), vocabulary(v4)]
  const added = <A>(old: Set<A>, now: Set<A>): Array<A> =>
    [...now].filter((word) => !old.has(word)).slice(0, mostNovelties)
  return {
    literals: added(before.literals, after.literals),
    keys: added(before.keys, after.keys),
    bounds: added(before.bounds, after.bounds)
  }
}

function vocabulary(root: object): { literals: Set<unknown>; keys: Set<string>; bounds: Set<number> } {
  const words = { literals: new Set<unknown>(), keys: new Set<string>(), bounds: new Set<number>() }
  for (const { node } of partsOf(root)) {
    if ("literal" in node) words.literals.add(node.literal)
    for (const [, value] of (node.enums ?? []) as Array<[string, unknown]>) words.literals.add(value)
    if (typeof node.name === "string") words.keys.add(node.name)
    const annotations = (node.annotations ?? {}) as Fields
    const limits =
      annotations[Symbol.for("effect/annotation/JSONSchema")] ??
      (annotations.representation as Fields | undefined)?.payload
    for (const limit of Object.values(limits ?? {})) if (Number.isFinite(limit)) words.bounds.add(limit as number)
  }
  return words
}
