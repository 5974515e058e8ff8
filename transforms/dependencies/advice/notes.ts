import type { NoteText } from "../../../src/kit/index.js"
import { whereaboutsOf } from "../releases/companions.js"

const joined = (details: ReadonlyMap<string, number>, separator: string): string =>
  [...details.keys()].sort().join(separator)

export const withoutTypes = (cause: string): string =>
  `This run cannot ask for types, because ${cause}. What only types can decide is reported instead of rewritten, and other dependencies that need effect 3 may go unnamed. For the best result, run it with your effect 3 dependencies installed.`

export const notes: Readonly<Record<string, NoteText>> = {
  "without-types": (details) => withoutTypes(joined(details, ", and ")),
  companions(details) {
    const total = [...details.values()].reduce((sum, count) => sum + count, 0)
    const each = [...details.keys()].sort().map((name) => `${name} (${details.get(name)}) ${whereaboutsOf(name)}`)
    return `The companion packages were not migrated, and their present releases need effect 3. \`--all\` would take on ${total} import${total === 1 ? "" : "s"}: ${each.join("; ")}.`
  },
  requirements: (details) => joined(details, " "),
  "missing-dependency": (details) =>
    `These packages now import effect, and do not depend on it: ${joined(details, ", ")}. Add it there, as \`--all\` would.`
}
