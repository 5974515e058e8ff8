// A ManagedRuntime now owns its fibers, and starts the first one at once.
import {
  apiOf,
  type Call,
  closest,
  type Context,
  definitionOf,
  isFunction,
  isMember,
  keyOf,
  moduleOf,
  type Node,
  onSyntax,
  parentOf,
  rangeOf,
  type SyntaxRule,
  textOf
} from "../../../src/kit/index.js"
import { kindOf } from "./kinds.js"

const ADVICE = {
  message:
    "Disposing of a ManagedRuntime now interrupts this fiber; v3 left it running. The runtime's first fiber also starts at once.",
  fix: "Await the fiber before you dispose, or run it with `Effect.runForkWith(await runtime.context())`.",
  oncePerDeclaration: true
}

const runtimeOf = ({ callee }: Call): Node | undefined =>
  isMember(callee) && kindOf(callee.object) === "managed runtime" ? callee.object : undefined

const disposalsBeside = (node: Node): Array<Node> =>
  ["dispose", "disposeEffect"]
    .flatMap((name) => moduleOf(node).identifiers.get(name) ?? [])
    .filter((name) => isMember(parentOf(name)))

/** The file makes the runtime, runs nothing in it before, and goes on without waiting. */
function overtakesNextStatement(call: Call, runtime: Node): boolean {
  const made = definitionOf(runtime)
  const statement = closest(call, (node) => parentOf(node)?.type === "BlockStatement")
  const block = statement && parentOf(statement)
  const next = block?.type === "BlockStatement" ? block.body[block.body.indexOf(statement as never) + 1] : undefined
  if (moduleOf(made) !== moduleOf(call) || next?.type !== "ExpressionStatement") return false
  const before = moduleOf(call).text.slice(rangeOf(made).end, rangeOf(call).start)
  return next.expression.type !== "AwaitExpression" && !before.includes(`${textOf(runtime)}.run`)
}

/** The Promise is put aside, and the same function goes on to dispose. */
function isPendingAtDisposal(call: Call): boolean {
  let whole: Node = call
  while (/^(then|catch|finally)$/.test(keyOf(parentOf(whole) as Node) ?? "") && isMember(parentOf(whole)))
    whole = parentOf(parentOf(whole) as Node) as Node
  return (
    /^(VariableDeclarator|ExpressionStatement|UnaryExpression)$/.test(parentOf(whole)?.type ?? "") &&
    disposalsBeside(call).some(
      (name) => rangeOf(name).start > rangeOf(whole).end && closest(name, isFunction) === closest(call, isFunction)
    )
  )
}

const isMethodCall = ({ callee }: Call): boolean => isMember(callee) && !apiOf(callee)

export const managedFibers = (
  inspectOptions: (options: Node | undefined, use: Context) => unknown
): Array<SyntaxRule> => [
  onSyntax(["CallExpression"], {
    api: "ManagedRuntime.runFork",
    becomes:
      "The same, with a `review` finding if the file also disposes of the runtime, or goes on beside its first fiber",
    differs: "Disposing interrupts the runtime's fibers, and the first one starts at once.",
    keys: ["runFork", "runCallback"],
    when: isMethodCall,
    rewrite: (call, use) => {
      const runtime = runtimeOf(call)
      if (!runtime) return undefined
      inspectOptions(call.arguments[1], use)
      if (disposalsBeside(call).length > 0 || overtakesNextStatement(call, runtime)) use.review(ADVICE)
      else use.note("managed-fibers")
      return undefined
    }
  }),
  onSyntax(["CallExpression"], {
    api: "ManagedRuntime.runPromise",
    becomes: "The same, with a `review` finding if the runtime is disposed of before the Promise is awaited",
    keys: ["runPromise", "runPromiseExit"],
    when: isMethodCall,
    rewrite: (call, use) => (isPendingAtDisposal(call) && runtimeOf(call) ? void use.review(ADVICE) : undefined)
  })
]
