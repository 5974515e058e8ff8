// Deno's `npm:effect@3` states the version in the import itself.
import {
  descendantsOf,
  type Draft,
  type Graph,
  parentOf,
  quoted,
  rangeOf,
  splitSpecifier
} from "../../../src/kit/index.js"
import { transform } from "../project/files.js"
import { fateOf } from "../releases/companions.js"
import { isMoved, isOpen, movedRange } from "../releases/ranges.js"

function movedSpecifier(specifier: string): string | undefined {
  const { name } = splitSpecifier(specifier)
  const fate = /^npm:\/?@?[^@]+@/.test(specifier) ? fateOf(name) : undefined
  const isOld = fate?.kind === "moves" && !isMoved(specifier) && !isOpen(specifier)
  return isOld ? movedRange(specifier, fate.to ?? name) : undefined
}

export const statesVersion = ({ text }: Draft): boolean => /["']npm:\/?@?effect[^"'@]*@[^\d"']*[0-3]\b/.test(text)

/** Also those of imports that the rules have dropped. */
export function recordMoves({ original }: Draft, moves: Map<string, string> | undefined): void {
  for (const old of original.match(/npm:\/?effect@[^/"']+/g) ?? []) moves?.set(old, movedSpecifier(old) ?? old)
}

export function moveSpecifiers(draft: Draft, graph: Graph): void {
  const module = graph.load(draft.file)
  const edits = descendantsOf(module.program).flatMap((node) => {
    if (node.type !== "StringLiteral") return []
    const holder = parentOf(node)
    const isImport =
      holder?.type === "CallExpression" ? holder.callee.type === "Import" : /Import|Export/.test(holder?.type ?? "")
    const moved = isImport ? movedSpecifier(node.value) : undefined
    return moved === undefined ? [] : { ...rangeOf(node), code: quoted(moved) }
  })
  if (edits.length === 0) return
  draft.apply(module, edits, [])
  draft.rewrites.set(transform, edits.length)
  draft.ran.add("dependencies")
}
