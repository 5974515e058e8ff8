import { type Kind, kinds } from "../rules/kinds.js"
import type { Transform } from "../rules/transform.js"
import { Refusal } from "../support/refusal.js"
import type { Suite } from "./migration.js"

export interface TransformInfo {
  readonly id: string
  readonly kind: Kind
  readonly summary: string
}

export const allTransforms = ({ migrations }: Suite): Array<Transform> =>
  migrations.flatMap(({ transforms }) => transforms).toSorted((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind))

/** In running order. */
export const transformsOf = (suite: Suite): Array<TransformInfo> =>
  allTransforms(suite).map(({ id, kind, summary }) => ({ id, kind, summary }))

function named(suite: Suite, names: ReadonlyArray<string>): Array<Transform> {
  const all = allTransforms(suite)
  return names.flatMap((name) => {
    const found = all.filter(({ id, kind }) => id === name || kind === name)
    if (found.length > 0 || kinds.some((kind) => kind === name)) return found
    throw new Refusal(
      `Unknown transform "${name}".\nKinds: ${kinds.join(", ")}\nTransforms: ${all.map(({ id }) => id).join(", ")}`
    )
  })
}

export function selectTransforms(
  suite: Suite,
  only: ReadonlyArray<string> | undefined,
  skip: ReadonlyArray<string>
): Set<string> {
  const byDefault = suite.migrations.filter(({ isOptIn }) => !isOptIn).flatMap(({ transforms }) => transforms)
  const skipped = named(suite, skip)
  const chosen = new Set((only ? named(suite, only) : byDefault).filter((transform) => !skipped.includes(transform)))
  for (const transform of chosen) {
    for (const needed of named(suite, transform.pullsIn ?? [])) {
      if (skipped.includes(needed)) {
        throw new Refusal(
          `${transform.id} cannot run without ${needed.id}: a later run would misread its output. Skip both or neither.`
        )
      }
      chosen.add(needed)
    }
  }
  return new Set([...chosen].map(({ id }) => id))
}
