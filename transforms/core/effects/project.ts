import { memo, type Module } from "../../../src/kit/index.js"

const searches = new WeakMap<Module["graph"], (pattern: RegExp) => boolean>()

/** Whether any file of the run has this text. The answer is remembered by the identity of `pattern`. */
export function projectMentions({ graph, text }: Module, pattern: RegExp): boolean {
  const search =
    searches.get(graph) ?? memo((each: RegExp) => [...graph.host.texts.values()].some((other) => each.test(other)))
  searches.set(graph, search)
  return search(pattern) || pattern.test(text)
}
