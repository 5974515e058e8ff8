// What the rules say about themselves. `explain` and MIGRATIONS.md are two views of it.
import { suite } from "../../transforms/index.js"
import { migrateSource } from "../commands/source.js"
import { methodApi } from "../rules/frames.js"
import type { Documented, Transform } from "../rules/transform.js"
import type { Migration } from "../run/migration.js"

export interface Entry extends Documented {
  readonly api: string
  readonly isType: boolean
  readonly transform: Transform
  readonly migration: Migration
}

export function entriesOf(migration: Migration): Array<Entry> {
  return migration.transforms.flatMap((transform) => {
    const { rules = {}, operators = {}, types = {}, methods = {}, syntax = [], modules = {} } = transform
    const entry = (api: string, { becomes, differs, example }: Documented, isType = false): Entry => ({
      api,
      becomes,
      differs,
      example,
      isType,
      transform,
      migration
    })
    return [
      ...Object.entries(modules).map(([api, to]) => entry(api, { becomes: `\`${to}\`` })),
      ...Object.entries({ ...rules, ...operators }).map(([api, rule]) => entry(api, rule)),
      ...Object.entries(methods).map(([name, rule]) => entry(methodApi(suite.library, name), rule)),
      ...syntax.map((rule) => entry(rule.api, rule)),
      ...Object.entries(types).map(([api, rule]) => entry(api, rule, true))
    ]
  })
}

const declaration = ({ isType }: Entry): string => (isType ? "export type Example = " : "export const example = ")

/** An entry's example as a whole module. */
export function exampleSource(entry: Entry): string {
  const example = entry.example ?? ""
  return `${entry.migration.setUpExample?.(example, entry.transform).preamble ?? ""}${declaration(entry)}${example}\n`
}

/** What the engine makes of an entry's example, so that the docs cannot drift from the rules. */
export async function migratedExample(entry: Entry): Promise<string | undefined> {
  if (entry.example === undefined) return undefined
  const options = entry.migration.setUpExample?.(entry.example, entry.transform).options
  const { code } = await migrateSource(exampleSource(entry), {
    from: "3",
    all: entry.migration.needsAll,
    todos: false,
    ...options
  })
  return code.slice(code.indexOf(declaration(entry)) + declaration(entry).length).trimEnd()
}
