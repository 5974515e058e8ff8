// `--format`: the last change to the texts of a run.
import { relativePath } from "../discover/paths.js"
import { Formatting } from "../format/index.js"
import { followFormatting } from "../format/offsets.js"
import type { Note } from "../report/types.js"
import { Refusal } from "../support/refusal.js"
import type { Change } from "../write/change.js"
import type { Draft } from "./draft.js"

interface Result {
  readonly generated: Array<Change>
  readonly notes: Array<Note>
}

/** Formats the drafts that changed, in place. A file that its formatter fails on is still migrated. */
export async function formatRun(
  cwd: string,
  drafts: ReadonlyArray<Draft>,
  generated: ReadonlyArray<Change>
): Promise<Result> {
  const changed = drafts.filter(({ text, original }) => text !== original)
  const texts = new Map([
    ...changed.map(({ file, text }) => [file, text] as const),
    ...generated.map(({ file, after }) => [file, after] as const)
  ])
  const formatting = new Formatting()
  if (texts.size > 0 && ![...texts.keys()].some((file) => formatting.hasFormatterFor(file))) {
    throw new Refusal(
      "Nothing was changed, because --format finds no Prettier, Biome or dprint in the project's node_modules.\n" +
        "Install the project's dependencies, or leave out --format."
    )
  }
  const results = await formatting.formatAll(texts)
  const textOf = (file: string): string => results.get(file)?.text ?? ""
  for (const draft of changed) {
    const text = textOf(draft.file)
    const isPlaced = draft.observations.length + draft.marks.length > 0
    if (text !== draft.text) draft.moveTo(text, isPlaced ? followFormatting(draft.text, text) : (offset) => offset)
  }
  const faults = [...texts.keys()].flatMap((file) => {
    const fault = results.get(file)?.fault
    return fault === undefined ? [] : { file: relativePath(cwd, file), fault }
  })
  const [first] = faults
  const message = `--format left these files as the migration wrote them. The first, ${first?.file}: ${first?.fault}`
  const sites = faults.map(({ file }) => ({ file, line: 1, column: 1 }))
  return {
    generated: generated.map((change) => ({ ...change, after: textOf(change.file) })),
    notes: first ? [{ id: "not-formatted", message, sites }] : []
  }
}
