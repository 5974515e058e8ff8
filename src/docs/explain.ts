import { suite } from "../../transforms/index.js"
import { hanging, PIPE, type Screen } from "../report/screen.js"
import { Refusal } from "../support/refusal.js"
import { didYouMean } from "../support/suggest.js"
import { entriesOf, type Entry, migratedExample } from "./entries.js"

async function describe(entry: Entry, screen: Screen): Promise<string> {
  const indented = (label: string, text: string): string =>
    text
      .split("\n")
      .flatMap((line, index) => hanging(`  ${(index === 0 ? label : "").padEnd(9)}`, line, screen))
      .join("\n")
  const { api, isType, transform, becomes, differs, example } = entry
  const after = await migratedExample(entry)
  return [
    ...hanging("", `${api}${isType ? " (type)" : ""}: transform ${transform.id}, kind ${transform.kind}`, screen),
    indented("becomes", becomes),
    ...(example === undefined || after === undefined ? [] : [indented("before", example), indented("after", after)]),
    ...(differs === undefined ? [] : [indented("differs", differs)])
  ].join("\n")
}

/** What one old API becomes. `name` may leave out the module: `Date` or `Schema.Date`. */
export async function explain(name: string, screen = PIPE): Promise<string> {
  const entries = suite.migrations.flatMap(entriesOf)
  const unchanged = suite.migrations
    .flatMap((migration) => migration.unchanged ?? [])
    .map((api) => api.replace(":", ""))
  const all = [...new Set([...entries.map(({ api }) => api), ...unchanged])]
  const exact = all.filter((api) => api === name || api === `"${name}"` || api === `Schema.${name}`)
  const matches =
    exact.length > 0
      ? exact
      : all.filter((api) => api.endsWith(`.${name}`) || api.endsWith(`/${name}`) || api.startsWith(`${name}.`))
  if (matches.length === 0) {
    const near = all.filter((api) => api.toLowerCase().includes(name.toLowerCase().replace(/^.*\./, ""))).slice(0, 12)
    const similar = near.length > 0 ? ` Similar: ${near.join(", ")}.` : ""
    const hints = didYouMean(name, all) + similar || " MIGRATIONS.md lists them all."
    throw new Refusal(`No old API is called "${name}".${hints}`)
  }
  const texts = matches.flatMap((api) => {
    const own = entries.filter((entry) => entry.api === api)
    return own.length > 0
      ? own.map((entry) => describe(entry, screen))
      : [Promise.resolve(`${api}: unchanged, in name and in behaviour.`)]
  })
  return `${(await Promise.all(texts)).join("\n\n")}\n`
}
