// Whether printed text parses. The statements and members that no edit touched are known to, and are left out.
import { childrenOf, type Node, type Range, rangeOf } from "../parse/nodes.js"
import { parseSource } from "../parse/parse.js"
import { firstFrom } from "../parse/text.js"
import type { Module } from "../resolve/module.js"
import type { Printed } from "./print.js"

/** Code that is quicker parsed again than searched. */
const SHORT = 80

/** Any of these can go, up to the start of the next, and the code around them still parses. */
function itemsIn(node: Node): ReadonlyArray<Node> | undefined {
  switch (node.type) {
    case "Program":
    case "BlockStatement":
    case "TSModuleBlock":
    case "ClassBody":
    case "TSInterfaceBody":
      return node.body
    case "ObjectExpression":
      return node.properties
    case "TSTypeLiteral":
      return node.members
    default:
      return undefined
  }
}

/** The ranges that `checkSyntax` may leave out. `print` must track both ends of each. */
export function untouchedRanges({ program }: Module, edits: ReadonlyArray<Range>): Array<Range> {
  const bounds = edits.flatMap(({ start, end }) => [start, end]).sort((a, b) => a - b)
  const isTouched = ({ start, end }: Range): boolean => (bounds[firstFrom(bounds, start, Number)] ?? Infinity) <= end
  const untouched: Array<Range> = []
  function search(node: Node): void {
    const items = itemsIn(node)
    const closer = node.type === "Program" ? undefined : rangeOf(node).end - 1
    for (const [index, child] of (items ?? childrenOf(node)).entries()) {
      const own = rangeOf(child)
      const end = items && (items[index + 1]?.start ?? closer)
      if (end !== undefined && !isTouched({ start: own.start, end })) {
        const start = untouched.at(-1)?.end === own.start ? (untouched.pop() as Range).start : own.start
        untouched.push({ start, end })
      } else if (own.end - own.start > SHORT || isTouched(own)) search(child)
    }
  }
  search(program)
  return untouched.sort((a, b) => a.start - b.start)
}

/** Throws a `FileError`, with the place in the whole text. */
export function checkSyntax(
  { file, text: original }: Module,
  { text, offsets }: Printed,
  untouched: ReadonlyArray<Range>
): void {
  const kept: Array<string> = []
  let from = 0
  for (const range of untouched) {
    const [start, end] = [offsets.get(range.start), offsets.get(range.end)]
    if (start === undefined || end === undefined || start < from) continue
    // A rule may have taken it apart, or moved it.
    if (text.slice(start, end) !== original.slice(range.start, range.end)) continue
    kept.push(text.slice(from, start))
    from = end
  }
  try {
    parseSource(file, kept.join("") + text.slice(from))
  } catch {
    // Without semicolons, two statements that became neighbours can fail where the whole does not.
    parseSource(file, text)
  }
}
