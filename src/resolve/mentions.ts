// Quick looks at the text, to rule a file out before anything slow is asked. Each text is searched once per pattern.
import type { Node } from "../parse/nodes.js"
import { moduleOf, type Modules, perModule } from "./module.js"

type Pattern = RegExp | string

const matches = (text: string, pattern: Pattern): boolean =>
  typeof pattern === "string" ? text.includes(pattern) : pattern.test(text)

const answersIn = perModule(() => new Map<string, boolean>())

/** Whether the text of the node's file matches. */
export function mentions(node: Node, pattern: Pattern): boolean {
  const module = moduleOf(node)
  const [answers, key] = [answersIn(module), String(pattern)]
  if (!answers.has(key)) answers.set(key, matches(module.text, pattern))
  return answers.get(key) === true
}

const filesIn = new WeakMap<Modules, Map<string, ReadonlyArray<string>>>()

/** The files of the run whose text matches. */
export function filesMentioning(node: Node, pattern: Pattern): ReadonlyArray<string> {
  const { graph } = moduleOf(node)
  const [known, key] = [filesIn.get(graph) ?? new Map<string, ReadonlyArray<string>>(), String(pattern)]
  const files = known.get(key) ?? [...graph.host.texts].flatMap(([file, text]) => (matches(text, pattern) ? file : []))
  filesIn.set(graph, known.set(key, files))
  return files
}
