import { firstFrom } from "../parse/text.js"
import { commonLines } from "../write/hunks.js"

/** Leads from an offset in a text to the same code once it is formatted. A formatter keeps the words, and their order. */
export function followFormatting(before: string, after: string): (offset: number) => number {
  const [old, current] = [[...before.matchAll(/[\w$]+/g)], [...after.matchAll(/[\w$]+/g)]]
  const kept = commonLines(
    old.map(([word]) => word),
    current.map(([word]) => word)
  ).map(([from, to]) => [old[from]?.index ?? 0, current[to]?.index ?? 0] as const)
  return (offset) => {
    const [from, to] = kept[firstFrom(kept, offset, ([start]) => start)] ?? kept.at(-1) ?? [0, 0]
    // An opening quote stays with its word.
    return from - offset === 1 && /\S/.test(after[to - 1] ?? "") ? to - 1 : to
  }
}
