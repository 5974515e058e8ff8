// Whether printed text parses. The statements and members that no edit touched are known to, and are left out.
import { childrenOf, contains, type Node, type Range, rangeOf } from "../parse/nodes.js"
import { parseSource } from "../parse/parse.js"
import { firstFrom } from "../parse/text.js"
import type { Module } from "../resolve/module.js"
import type { Printed } from "./print.js"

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

function outermostOf(edits: ReadonlyArray<Range>): Array<Range> {
  const outermost: Array<Range> = []
  for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end))
    if (edit.end > (outermost.at(-1)?.end ?? -1)) outermost.push(edit)
  return outermost
}

/** The ranges that `checkSyntax` may leave out. `print` must track both ends of each. */
export function untouchedRanges({ program }: Module, edits: ReadonlyArray<Range>): Array<Range> {
  const outermost = outermostOf(edits)
  const untouched: Array<Range> = []
  function editTouching({ start, end }: Range): Range | undefined {
    const next = outermost[firstFrom(outermost, start, (edit) => edit.end)]
    return next && next.start <= end ? next : undefined
  }
  function search(node: Node): void {
    const items = itemsIn(node)
    const closer = node.type === "Program" ? undefined : rangeOf(node).end - 1
    for (const [index, child] of (items ?? childrenOf(node)).entries()) {
      const own = rangeOf(child)
      const end = items && (items[index + 1]?.start ?? closer)
      const edit = editTouching({ start: own.start, end: end ?? own.end })
      if (edit && !contains(edit, own)) search(child)
      if (edit || end === undefined) continue
      const start = untouched.at(-1)?.end === own.start ? (untouched.pop() as Range).start : own.start
      untouched.push({ start, end })
    }
  }
  search(program)
  return untouched.sort((a, b) => a.start - b.start)
}

/** Throws a `FileError`, with the place in the whole text. */
export function checkSyntax(file: string, { text, offsets }: Printed, untouched: ReadonlyArray<Range>): void {
  const kept: Array<string> = []
  let from = 0
  for (const range of untouched) {
    const [start, end] = [offsets.get(range.start), offsets.get(range.end)]
    if (start === undefined || end === undefined || start < from) continue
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
