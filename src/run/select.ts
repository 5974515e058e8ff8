import { type Kind, kinds } from "../rules/kinds.js"
import type { Transform } from "../rules/transform.js"
import { Refusal } from "../support/refusal.js"
import { didYouMean } from "../support/suggest.js"
import type { Suite } from "./migration.js"
import type { ProjectOptions } from "./options.js"

export interface TransformInfo {
  readonly id: string
  readonly kind: Kind
  readonly summary: string
  /** The id of its migration. */
  readonly migration: string
}

export const allTransforms = ({ migrations }: Suite): Array<Transform> =>
  migrations.flatMap(({ transforms }) => transforms).toSorted((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind))

/** In running order. */
export const transformsOf = (suite: Suite): Array<TransformInfo> =>
  allTransforms(suite).map(({ id, kind, summary }) => ({
    id,
    kind,
    summary,
    migration: suite.migrations.find(({ transforms }) => transforms.some((each) => each.id === id))?.id ?? ""
  }))

/** A kind selects within the migrations that are `running`. */
function named(suite: Suite, names: ReadonlyArray<string>, running: ReadonlyArray<Transform>): Array<Transform> {
  const all = allTransforms(suite)
  return names.flatMap((name) => {
    const migrations = suite.migrations.filter(({ id, alias }) => id === name || alias === name)
    const found = [...migrations.flatMap(({ transforms }) => transforms), ...all.filter(({ id }) => id === name)]
    if (found.length > 0) return found
    if (kinds.some((kind) => kind === name)) return running.filter(({ kind }) => kind === name)
    const migrationNames = [...new Set(suite.migrations.map(({ id, alias }) => alias ?? id))]
    const guess = didYouMean(name, [...migrationNames, ...kinds, ...all.map(({ id }) => id)])
    throw new Refusal(
      `Unknown transform "${name}".${guess}\nMigrations: ${migrationNames.join(", ")}\nKinds: ${kinds.join(", ")}\n` +
        "Transforms: see `schema-codemod list`"
    )
  })
}

export function selectTransforms(suite: Suite, options: ProjectOptions): Set<string> {
  if (options.brands === undefined) return selectByName(suite, options)
  const optIn = suite.migrations.filter(({ isOptIn }) => isOptIn).flatMap(({ transforms }) => transforms)
  const ids = optIn.map(({ id }) => id)
  const selected = selectByName(suite, { ...options, only: options.only ?? (options.all ? undefined : ids) })
  if (ids.some((id) => selected.has(id))) return selected
  throw new Refusal(
    `--brand is for ${ids.join(", ")}, which the other options leave out. Give --brand without --all, --only and --skip.`
  )
}

function selectByName(suite: Suite, { only, skip = [], all = false }: ProjectOptions): Set<string> {
  const running = suite.migrations
    .filter(({ isOptIn, needsAll }) => !isOptIn && (all || !needsAll))
    .flatMap(({ transforms }) => transforms)
  const skipped = named(suite, skip, running)
  const chosen = new Set((only ? named(suite, only, running) : running).filter((each) => !skipped.includes(each)))
  for (const transform of chosen) {
    for (const needed of named(suite, transform.pullsIn ?? [], running)) {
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
