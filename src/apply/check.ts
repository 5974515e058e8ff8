// Whether printed text parses. Statements that no edit touched are known to, so only the others are parsed again.
import { rangeOf } from "../parse/nodes.js"
import { parseSource } from "../parse/parse.js"
import type { Module } from "../resolve/module.js"
import type { Printed } from "./print.js"

/** Small trees die young, which is cheap. */
const BATCH_LENGTH = 20_000

/** The offsets that `print` must track for `checkSyntax`. */
export const statementStarts = ({ program }: Module): Array<number> => program.body.map((node) => rangeOf(node).start)

/** Stretches of whole lines that hold all of the new text. */
function editedStretches(module: Module, { text, offsets }: Printed): Array<string> {
  const stretches: Array<string> = []
  let [oldStart, newStart] = [0, 0]
  let stretch = ""
  for (const oldEnd of [...statementStarts(module), module.text.length]) {
    const newEnd = Math.max(newStart, oldEnd < module.text.length ? (offsets.get(oldEnd) ?? 0) : text.length)
    const piece = text.slice(newStart, newEnd)
    const isEdited = piece !== module.text.slice(oldStart, oldEnd)
    const isAtLineStart = /\n[ \t]*$/.test(text.slice(Math.max(0, newStart - 200), newStart))
    if (stretch !== "" && (!isEdited || stretch.length > BATCH_LENGTH) && isAtLineStart) {
      stretches.push(stretch)
      stretch = ""
    }
    if (isEdited || stretch !== "") stretch += piece
    ;[oldStart, newStart] = [oldEnd, newEnd]
  }
  return [...stretches, stretch]
}

/** Throws a `FileError`, with the place in the whole text. */
export function checkSyntax(module: Module, printed: Printed): void {
  try {
    for (const stretch of editedStretches(module, printed)) parseSource(module.file, stretch)
  } catch {
    // An edit may have moved a statement's start, so a stretch can fail where the whole does not.
    parseSource(module.file, printed.text)
  }
}
