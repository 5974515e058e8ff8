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
import type { Compiler } from "./compiler.js"
import { nativeCompiler } from "./native.js"

const MOST_STEPS = 50

export function createChecker(
  texts: ReadonlyMap<string, string>,
  packages: Packages,
  locate: Locator,
  { name }: Library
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
  let compiler: Compiler | undefined
  let isNative = process.env["SCHEMA_CODEMOD_CHECKER"] !== "classic"

  function ask<Answer>(question: (compiler: Compiler) => Answer): Answer {
    try {
      return question((compiler ??= (isNative ? nativeCompiler : classicCompiler)(texts, packages, locateOwn)))
    } catch (error) {
      if (!isNative) throw error
      // There is no binary for this platform, or it gave up on the project.
      isNative = false
      compiler = undefined
      return ask(question)
    }
  }

  return {
    typesOf(nodes) {
      const asked = nodes.filter((node) => !comesFromNowhere(node))
      const [first] = asked
      const types = first ? ask((each) => each.typesAt(moduleOf(first).file, asked.map(rangeOf))) : []
      const answers = new Map(asked.map((node, index) => [node, types[index]]))
      return nodes.map((node) => answers.get(node))
    },
    expectedTypeOf: (node) => ask((each) => each.expectedAt(moduleOf(node).file, rangeOf(node))),
    close: () => compiler?.close?.()
  }
}

/** The checker's answer, if there is one to ask. It is slow to start, so try the bindings first. */
export const typeOf = perNode((node): Type | undefined => moduleOf(node).graph.host.checker?.typesOf([node])[0])

/** What the place of an expression asks for, if the checker can tell. */
export const expectedTypeOf = (node: Node): Type | undefined => moduleOf(node).graph.host.checker?.expectedTypeOf(node)
