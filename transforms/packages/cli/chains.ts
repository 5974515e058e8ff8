// Flags, arguments and commands are built by a constructor and a chain of steps, in any calling style.
import {
  type Calling,
  calleeApiOf,
  code,
  constantOf,
  type Frame,
  frameOf,
  isCall,
  isLaidOutInLines,
  type Link,
  list,
  type Node,
  objectOf,
  outermost,
  parentOf,
  type Part,
  receiver,
  textOf,
  unwrap
} from "../../../src/kit/index.js"

export const CLI = "@effect/cli/"

const UNARY = /\.(optional|repeated)$/
const TERNARY = /\.(between|filterMap|mapTryCatch|provideEffect|provideSync)$/
const BINARY =
  /\.(with[A-Z]\w+|at(Least|Most)|map|mapEffect|orElse\w*|provide|provideEffectDiscard|transformHandler|run)$/

function callingOf(api: string): Calling | undefined {
  if (!api.startsWith(CLI)) return undefined
  if (UNARY.test(api)) return "unary"
  return TERNARY.test(api) ? { dataFirst: 3 } : BINARY.test(api) ? { dataFirst: 2 } : undefined
}

export const frameAt = (node: Node): Frame | undefined => frameOf(node, { callingOf, isMethod: () => false })

export function pipeAt(node: Node): Frame | undefined {
  const frame = frameAt(node)
  return frame?.style === "applied" ? undefined : frame
}

/** `withDefault` of `@effect/cli/Options.withDefault`. Empty for any other package. */
export const stepName = ({ api = "" }: Pick<Link, "api">): string =>
  api.startsWith(CLI) ? api.replace(/.*\./, "") : ""

export interface Chain {
  readonly source: Node
  readonly links: ReadonlyArray<Link>
}

/** Back to the constructor, through constants and files. */
export function chainBehind(node: Node, depth = 0): Chain {
  const source = unwrap(constantOf(node))
  const frame = depth < 30 ? frameAt(source) : undefined
  if (!frame) return { source, links: [] }
  const before = chainBehind(frame.subject, depth + 1)
  return { source: before.source, links: [...before.links, ...frame.links] }
}

/** The frame that has `node` as its subject. */
export function frameAround(node: Node): Frame | undefined {
  const subject = outermost(node)
  const holder = parentOf(subject)
  return [holder, holder && parentOf(holder)]
    .map((each) => each && frameAt(each))
    .find((frame) => frame?.subject === subject)
}

/** The whole expression that starts from `node`. */
export function chainEnd(node: Node): Node {
  const frame = frameAround(node)
  return frame ? chainEnd(frame.call) : outermost(node)
}

/** The flags and arguments in a command's configuration, at any depth. */
export function parametersIn(config: Node | undefined): Array<Chain> {
  const source = config && unwrap(constantOf(config))
  if (!source) return []
  if (source.type === "ArrayExpression") return source.elements.flatMap((each) => parametersIn(each ?? undefined))
  if (isCall(source) && calleeApiOf(source)?.endsWith(".all")) return parametersIn(source.arguments[0])
  const members = objectOf(source)?.properties
  if (!members) return [chainBehind(source)]
  return members.flatMap((each) =>
    parametersIn("value" in each ? each.value : "argument" in each ? each.argument : undefined)
  )
}

/** `head`, piped through `steps`, in the style and layout of `frame` if there is one. */
export function pipedThrough(head: Part | Node, steps: ReadonlyArray<Part>, frame?: Frame): Part {
  if (steps.length === 0) return head
  const [first] = frame?.call.arguments ?? []
  const isBroken = isLaidOutInLines(first) || steps.length > (frame ? 2 : 1)
  if (frame?.style === "pipe function") return code`${frame.call.callee}${list("(", [head, ...steps], ")", isBroken)}`
  const isLong = isBroken || (frame !== undefined && textOf(frame.call).includes("\n"))
  return code`${head === frame?.subject ? receiver(frame.subject) : head}.pipe${list("(", steps, ")", isLong)}`
}
