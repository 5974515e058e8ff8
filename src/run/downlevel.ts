// Rules write today's JavaScript. This stage fits what they wrote to an older `target`.
import { at, sequence, verbatim } from "../apply/code.js"
import { styleOf } from "../apply/style.js"
import { BIGINT_YEAR, bigIntCall, levelOf, libDirectiveFor } from "../compiler/level.js"
import type { Packages } from "../discover/packages.js"
import { hostOf } from "../parse/kinds.js"
import { descendantsOf, rangeOf } from "../parse/nodes.js"
import { isTypeScript } from "../parse/parse.js"
import type { Graph } from "../resolve/graph.js"
import { createModule } from "../resolve/module.js"
import { lookUp } from "../resolve/scope.js"
import type { Draft } from "./draft.js"

const BIGINT = /\b\d[\d_]*n\b/

export function downlevel(draft: Draft, graph: Graph, packages: Packages): void {
  const { file, text, original } = draft
  if (text === original || !isTypeScript(file) || !BIGINT.test(text)) return
  const level = levelOf(packages.tsconfigOf(hostOf(file)))
  if (level.syntax >= BIGINT_YEAR) return
  const literalsIn = (source: string): ReturnType<typeof descendantsOf> =>
    descendantsOf(createModule(file, source, graph).program).filter(({ type }) => type === "BigIntLiteral")
  // A file that had such literals is not held to that target.
  if (BIGINT.test(original) && literalsIn(original).length > 0) return
  const module = createModule(file, text, graph)
  const edits = descendantsOf(module.program, ({ type }) => type !== "TSLiteralType").flatMap((node) => {
    if (node.type !== "BigIntLiteral") return []
    const callee = lookUp("BigInt", node, "value") ? "globalThis.BigInt" : "BigInt"
    return { ...rangeOf(node), code: verbatim(bigIntCall(node.value, styleOf(module).quote(), callee)) }
  })
  const directive = edits.length > 0 ? libDirectiveFor("BigInt(", level) : undefined
  const top = /^\uFEFF?(#!.*\r?\n)?/.exec(text)?.[0].length ?? 0
  const lead =
    directive && !text.includes(directive) ? [{ ...at(top), code: sequence(verbatim(`${directive}\n`)) }] : []
  draft.apply(module, [...lead, ...edits], [])
}
