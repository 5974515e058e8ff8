// The type checker, for the questions that bindings cannot answer. Nothing is loaded until one is asked.
import { isBuiltin } from "node:module"
import type { Packages } from "../discover/packages.js"
import { isCall, type Node, ownerOf, perNode, rangeOf } from "../parse/nodes.js"
import { targetOf } from "../resolve/bindings.js"
import type { Checker, Type } from "../resolve/checker.js"
import type { Library } from "../resolve/library.js"
import type { Locator } from "../resolve/locate.js"
import { moduleOf } from "../resolve/module.js"
import { originOf } from "../resolve/origin.js"
import { classicCompiler } from "./classic.js"

const MOST_STEPS = 50

export function createChecker(
  texts: ReadonlyMap<string, string>,
  packages: Packages,
  locate: Locator,
  { name, likelyToAsk }: Library
): Checker {
  /** The compiler would say `any` of a value from a package that is not installed, after seconds. */
  function comesFromNowhere(start: Node): boolean {
    let node: Node | undefined = start
    for (let steps = 0; node && steps < MOST_STEPS; steps++) {
      const target = targetOf(node)
      if (target?.kind === "external") {
        const { file } = moduleOf(node)
        const names = [target.package, `@types/${target.package.replace(/^@(.*)\//, "$1__")}`]
        return !isBuiltin(target.package) && !names.some((name) => packages.installed(file, name))
      }
      const origin = originOf(node)
      if (origin?.widenedTo) return false
      node = origin?.node ?? (isCall(node) ? node.callee : ownerOf(node))
    }
    return false
  }

  const locateOwn: Locator = (specifier, importer) => (specifier === name ? undefined : locate(specifier, importer))
  const compiler = classicCompiler(texts, packages, locateOwn, likelyToAsk)
  return {
    typesOf(nodes) {
      const asked = nodes.filter((node) => !comesFromNowhere(node))
      const types = asked[0] ? compiler.typesAt(moduleOf(asked[0]).file, asked.map(rangeOf)) : []
      const answers = new Map(asked.map((node, index) => [node, types[index]]))
      return nodes.map((node) => answers.get(node))
    },
    expectedTypeOf: (node) => compiler.expectedAt(moduleOf(node).file, rangeOf(node))
  }
}

/** The checker's answer, if there is one to ask. It is slow to start, so try the bindings first. */
export const typeOf = perNode((node): Type | undefined => moduleOf(node).graph.host.checker?.typesOf([node])[0])
