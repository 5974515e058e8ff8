// What a file or the project around it holds.
import {
  apiOf,
  definitionOf,
  isMember,
  type Module,
  type Node,
  parentOf,
  perModule,
  usesOf
} from "../../../src/kit/index.js"
import { shapeOf } from "../../effect/shapes/shapes.js"

export function inFile(pattern: RegExp): (module: Module) => boolean {
  const search = perModule(({ text }) => ({ isFound: pattern.test(text) }))
  return (module) => search(module).isFound
}

/** Whether any file of the run has such text. */
export function inProject(pattern: RegExp): (module: Module) => boolean {
  const known = new WeakMap<Module["graph"], boolean>()
  const isHere = inFile(pattern)
  return (module) => {
    const { graph } = module
    const isFound = known.get(graph) ?? [...graph.host.texts.values()].some((each) => pattern.test(each))
    known.set(graph, isFound)
    return isFound || isHere(module)
  }
}

/** The definitions of the schemas that a file declares or imports under a capitalised name. */
export const namedSchemasIn = perModule(({ identifiers }): Array<Node> =>
  [...identifiers].flatMap(([name, [first]]) => {
    const holder = first && /^[A-Z]/.test(name) ? parentOf(first) : undefined
    const named = isMember(holder) && holder.property === first ? holder : first
    const schema = holder?.type === "ImportSpecifier" ? usesOf(holder.local)[0] : named
    return holder && schema && apiOf(schema) === undefined && shapeOf(schema) ? definitionOf(schema) : []
  })
)
