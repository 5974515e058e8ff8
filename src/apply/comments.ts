// Finds a place in a template for each comment that none of its holes carries along.
import { contains, type Range, rangeOf } from "../parse/nodes.js"
import { firstFrom, lineStart, spansLines } from "../parse/text.js"
import type { Module } from "../resolve/module.js"
import { type Code, holesOf, piecesOf } from "./code.js"

export interface Attached {
  readonly before: Array<string>
  readonly after: Array<string>
}

function spanOf(piece: Code): Range | undefined {
  if (piece.kind === "sequence" && piece.source) return piece.source
  const holes = holesOf(piece).filter(({ start, end }) => start < end)
  return holes.length === 0
    ? undefined
    : { start: Math.min(...holes.map(({ start }) => start)), end: Math.max(...holes.map(({ end }) => end)) }
}

export function attachComments(
  { text, comments }: Module,
  replaced: Range,
  template: Code,
  into: Map<Code, Attached>
): void {
  const startOf = (comment: (typeof comments)[number]): number => comment.start ?? 0
  const inside = comments.slice(
    firstFrom(comments, replaced.start, startOf),
    firstFrom(comments, replaced.end, startOf)
  )
  if (inside.length === 0) return
  const holes = holesOf(template)
  const pieces = piecesOf(template)
  const carriers = [...holes, ...pieces.flatMap((piece) => (piece.kind === "text" && piece.copyOf) || [])]
  const orphans = inside
    .map((comment) => rangeOf(comment as Range))
    .filter((range) => !carriers.some((carrier) => contains(carrier, range)))
  if (orphans.length === 0) return

  // List items come first, so that they win a tie with the holes in them.
  const anchors = [...pieces.flatMap((piece) => (piece.kind === "list" ? piece.items : [])), ...holes].flatMap(
    (piece) => {
      const span = spanOf(piece)
      return span ? [{ piece, ...span }] : []
    }
  )
  for (const orphan of orphans) {
    const comment = text.slice(orphan.start, orphan.end)
    const previous = anchors.filter(({ end }) => end <= orphan.start).sort((a, b) => b.end - a.end)[0]
    const next = anchors.filter(({ start }) => start >= orphan.end).sort((a, b) => a.start - b.start)[0]
    const startsLine = text.slice(lineStart(text, orphan.start), orphan.start).trim() === ""
    const endsLine = next === undefined || spansLines(text, { start: orphan.end, end: next.start })
    const follows =
      previous !== undefined && !startsLine && endsLine && !spansLines(text, { start: previous.end, end: orphan.start })
    const [piece, side] =
      next && !follows ? [next.piece, "before" as const] : [previous?.piece ?? template, "after" as const]
    const attached = into.get(piece) ?? { before: [], after: [] }
    attached[side].push(comment)
    into.set(piece, attached)
  }
}
