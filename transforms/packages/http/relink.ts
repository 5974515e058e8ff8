// Writes a chain back with some of its calls moved, renamed or added, in the layout that it had.
import {
  code,
  hole,
  isMember,
  moduleOf,
  type Node,
  type Part,
  type Range,
  rangeOf,
  sequence,
  verbatim
} from "../../../src/kit/index.js"
import type { Link } from "./chains.js"

const RENAMED: Readonly<Record<string, string>> = {
  annotateContext: "annotateMerge",
  annotateEndpointsContext: "annotateEndpointsMerge",
  middlewareEndpoints: "middleware"
}

export const isRenamed = ({ name }: Link): boolean => Object.hasOwn(RENAMED, name)

/** `items` are the links that stay, and new calls without their dot. `head` stands for the chain's root. */
export function relinked(whole: Node, head: Part, items: ReadonlyArray<Link | { readonly call: Part }>): Part {
  const { text } = moduleOf(whole)
  const kept = (range: Range): Part => ({ ...hole(range), origin: rangeOf(whole).start })
  const links = items.filter((item): item is Link => "range" in item)
  const isStacked = links.some(({ range }) => /^\s*\n/.test(text.slice(range.start, range.end)))
  let isIndented = false
  const parts = items.map((item): Part => {
    if (!("range" in item)) return isStacked ? [verbatim(isIndented ? "\n." : "."), item.call] : code`.${item.call}`
    const { range, name, call } = item
    isIndented ||= /^[^.]*\n/.test(text.slice(range.start, range.end))
    if (!isRenamed(item) || !isMember(call.callee)) return kept(range)
    const key = rangeOf(call.callee.property)
    return [kept({ ...range, end: key.start }), RENAMED[name] ?? name, kept({ ...range, start: key.end })]
  })
  return sequence(head, ...parts)
}
