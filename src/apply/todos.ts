// The comments that mark manual work in the code.
import { contains, type Node, nodeAround, parentOf, type Range, rangeOf, statementOf } from "../parse/nodes.js"
import { indentationAt, lineStart } from "../parse/text.js"
import type { Module } from "../resolve/module.js"
import { at, sequence, verbatim } from "./code.js"
import type { Edit } from "./print.js"

const MARKER = "TODO(schema-codemod): "
const DIRECTIVE =
  /^\s*(\/\/|\/\*)\s*(@ts-(expect-error|ignore)|(eslint|oxlint)-disable-next-line|(prettier|biome|dprint)-ignore)/

export interface Todo {
  readonly api: string
  readonly fix: string
  /** The code that it stands above. */
  readonly offset: number
}

export function todosIn({ comments, text }: Module): Array<Todo> {
  return comments.flatMap(({ value, end = 0 }) => {
    const [, api, fix] = /^ TODO\(schema-codemod\): (.+?): (.*)/.exec(value) ?? []
    const gap = /(\s|\/\/.*)*/y
    gap.lastIndex = end
    return api === undefined || fix === undefined ? [] : [{ api, fix, offset: end + (gap.exec(text)?.[0].length ?? 0) }]
  })
}

const innermostAt = (root: Node, offset: number): Node => nodeAround(root, { start: offset, end: offset + 1 })

export const statementAt = (module: Module, offset: number): Range =>
  rangeOf(statementOf(innermostAt(module.program, offset)))

/** The start of the nearest line at or above `offset` before which a comment is only a comment. */
function safeLine(module: Module, offset: number): number {
  const { text } = module
  const start = lineStart(text, offset)
  const firstCode = start + indentationAt(text, start).length
  const within = [...module.literalText, ...(module.comments as ReadonlyArray<Range>)].find(
    (range) => range.start < start && start <= range.end
  )
  if (within) return safeLine(module, within.start)
  const node = innermostAt(module.program, firstCode)
  const isMarkup =
    node.type.startsWith("JSX") &&
    parentOf(node)?.type.startsWith("JSX") &&
    rangeOf(parentOf(node) as Node).start < start
  const above = start > 0 ? text.slice(lineStart(text, start - 1), start) : ""
  return isMarkup || DIRECTIVE.test(above) ? safeLine(module, start - 1) : start
}

export function todoEdits(module: Module, observations: ReadonlyArray<Todo>): Array<Edit> {
  const { text } = module
  const existing = todosIn(module)
  const lines = new Map<string, Edit>()
  for (const { api, fix, offset } of observations) {
    const statement = statementAt(module, offset)
    if (existing.some((todo) => todo.api === api && contains(statement, at(todo.offset)))) continue
    const line = safeLine(module, offset)
    const start = line === 0 && text.startsWith("\uFEFF") ? 1 : line
    const comment = `${indentationAt(text, start)}// ${MARKER}${api}: ${fix}`.replace(/[\r\n\u2028\u2029]+/g, " ")
    lines.set(`${start} ${comment}`, { ...at(start), code: sequence(verbatim(comment), { kind: "line end" }) })
  }
  return [...lines.values()]
}
