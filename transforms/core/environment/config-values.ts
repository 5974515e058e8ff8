// Which configured values the code shows. v4 reads a few texts otherwise, and plain code is right unless one is in sight.
import {
  apiOf,
  closest,
  type Context,
  descendantsOf,
  isCall,
  isMember,
  isNamed,
  keyOf,
  type Module,
  moduleOf,
  type Node,
  parentOf,
  perModule
} from "../../../src/kit/index.js"
import { isExported, usesEverywhere } from "../plain/uses.js"

const isEnvironment = (node: Node): boolean => keyOf(node) === "env" || isNamed(node, "env")

interface Shown {
  /** The strings of a file that also makes a provider or sets a variable, which may therefore be read as values. */
  readonly texts: ReadonlyArray<string>
  readonly setsEnvironment: boolean
}

export const shownIn = perModule(({ program, text }): Shown => {
  const nodes = /ConfigProvider|\benv\b|stubEnv/.test(text) ? descendantsOf(program) : []
  const setsEnvironment = nodes.some(
    (node) =>
      (node.type === "AssignmentExpression" && isMember(node.left) && isEnvironment(node.left.object)) ||
      (isCall(node) &&
        (keyOf(node.callee) === "stubEnv" || (keyOf(node.callee) === "assign" && node.arguments.some(isEnvironment))))
  )
  const makesProvider = nodes.some((node) => isCall(node) && apiOf(node.callee)?.startsWith("ConfigProvider.from"))
  const isData = (node: Node): boolean => {
    const holder = parentOf(node)
    return isCall(holder)
      ? !apiOf(holder.callee) && keyOf(holder.callee) !== "join"
      : holder?.type !== "BinaryExpression"
  }
  const texts = nodes.flatMap((node) => (node.type === "StringLiteral" && isData(node) ? node.value : []))
  return { texts: makesProvider || setsEnvironment ? texts : [], setsEnvironment }
})

/** The file of `node`, and those that use the declaration that it is part of. */
function modulesUsing(node: Node): Array<Module> {
  const declarator = closest(node, (each) => each.type === "VariableDeclarator" && isExported(each))
  const uses = declarator?.type === "VariableDeclarator" ? (usesEverywhere(declarator.id) ?? []) : []
  return [...new Set([node, ...uses].map(moduleOf))]
}

export const shows = (use: Context, test: (text: string) => boolean): boolean =>
  modulesUsing(use.node).some((module) => shownIn(module).texts.some(test))

/** A number to JavaScript's `Number`, which v3 used, and none to v4. */
export const isLenientNumber = (text: string): boolean =>
  !Number.isNaN(Number(text)) && !/^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i.test(text)

/** For each read of a named value. */
export function inspectRead(use: Context): void {
  if (!shownIn(moduleOf(use.node)).setsEnvironment) return use.note("environment")
  use.review({
    message:
      "This file sets environment variables. v4's default provider reads the environment once, at the first Config, and takes an empty value for a missing one.",
    fix: "Provide `ConfigProvider.fromEnv({ preserveEmptyStrings: true })` anew after each change.",
    oncePerDeclaration: true
  })
}
