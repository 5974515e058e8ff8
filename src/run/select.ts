import { migrations } from "../../transforms/index.js"
import { Refusal } from "../refusal.js"
import { type Kind, kinds } from "../report/types.js"
import type { Transform } from "../rules/transform.js"

export interface TransformInfo {
  readonly id: string
  readonly kind: Kind
  readonly summary: string
}

export const allTransforms = (): Array<Transform> =>
  migrations.flatMap(({ transforms }) => transforms).toSorted((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind))

/** In running order. */
export const listTransforms = (): Array<TransformInfo> =>
  allTransforms().map(({ id, kind, summary }) => ({ id, kind, summary }))

function named(names: ReadonlyArray<string>): Array<Transform> {
  const all = allTransforms()
  return names.flatMap((name) => {
    const found = all.filter(({ id, kind }) => id === name || kind === name)
    if (found.length > 0 || kinds.some((kind) => kind === name)) return found
    throw new Refusal(
      `Unknown transform "${name}".\nKinds: ${kinds.join(", ")}\nTransforms: ${all.map(({ id }) => id).join(", ")}`
    )
  })
}

export function selectTransforms(only: ReadonlyArray<string> | undefined, skip: ReadonlyArray<string>): Set<string> {
  const byDefault = migrations.filter(({ isOptIn }) => !isOptIn).flatMap(({ transforms }) => transforms)
  const skipped = named(skip)
  const chosen = new Set((only ? named(only) : byDefault).filter((transform) => !skipped.includes(transform)))
  for (const transform of chosen) {
    for (const needed of named(transform.pullsIn ?? [])) {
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
