// What an Effect runs inside: the later steps of its pipe, the calls around it, and those around the uses of its name.
import {
  type Call,
  closest,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Link,
  linkOf,
  type Node,
  outermost,
  parentOf
} from "../../../src/kit/index.js"
import { isAdapterCall } from "../../effect/values/adapter.js"
import { stagesOf } from "../streaming/pipes.js"
import { isExported, readsOfKey, usesOnWayFrom } from "../plain/uses.js"

export interface Around extends Link {
  /** The argument that the Effect came in by. A step of a pipe has none for its subject. */
  readonly through: Node | undefined
}

/** The pipe that `node` is the subject or a step of. */
function pipeOf(node: Node): Call | undefined {
  const holder = parentOf(node)
  const call = isMember(holder) ? parentOf(holder) : holder
  return isCall(call) && stagesOf(call)?.includes(node) ? call : undefined
}

/** The calls that take `node` next, and the expression that stands for their result. */
export function takersOf(node: Node): { readonly links: ReadonlyArray<Around>; readonly result: Node } | undefined {
  const whole = outermost(node)
  const pipe = pipeOf(whole)
  const stages = stagesOf(pipe) ?? []
  if (pipe) {
    const links = stages.slice(stages.indexOf(whole) + 1).map((each) => ({ ...linkOf(each), through: undefined }))
    return { links, result: pipe }
  }
  const call = parentOf(whole)
  if (!isCall(call)) return undefined
  if (call.callee === whole) return { links: [], result: call }
  // `f(a)(x)` counts as `f`, with `x` as its subject.
  const curried = isCall(call.callee) ? { ...linkOf(call.callee), through: undefined } : undefined
  return { links: [curried ?? { ...linkOf(call), through: whole }], result: call }
}

/** The name that `node` is declared under. */
function nameOf(node: Node): Node | undefined {
  const holder = parentOf(node)
  if (node.type === "FunctionDeclaration") return node.id ?? undefined
  return holder?.type === "VariableDeclarator" && holder.id.type === "Identifier" ? holder.id : undefined
}

/**
 * Whether any way outwards from `node` meets a call for which `verdictOn` says true, before one for which it says false.
 * `beyond` is the answer where the way leaves the file or a class, if that settles it.
 */
export function runsInside(node: Node, verdictOn: (around: Around) => boolean | undefined, beyond: boolean): boolean {
  const passed = new Set<Node>()

  function from(current: Node): boolean {
    if (passed.has(current)) return false
    passed.add(current)
    const takers = takersOf(current)
    for (const link of takers?.links ?? []) {
      const verdict = verdictOn(link)
      if (verdict !== undefined) return verdict
    }
    if (takers) return from(takers.result)
    const name = nameOf(outermost(current))
    if (name) return (beyond && isExported(name)) || usesOnWayFrom(node, name).some(from)
    const holder = parentOf(current)
    if (!holder || holder.type === "ExpressionStatement") return false
    const member = [current, holder].find(({ type }) => /^Class(Method|Property)$/.test(type))
    if (member) return beyond || readsOfKey(member).some(from)
    if (/^(Export|Class|Assignment)/.test(holder.type)) return beyond
    return from(
      /^(YieldExpression|ReturnStatement)$/.test(holder.type) ? (closest(holder, isFunction) ?? holder) : holder
    )
  }
  return from(node)
}

const DISCARDS = /^Effect\.(asVoid|as|ignore\w*|fork\w*|runFork|addFinalizer)$/
const DISCARDS_OTHERS =
  /^(Effect\.(tap\w*|zipLeft|ensuring|on(Exit|Interrupt|Error)|acquireRelease|async)|Scope\.addFinalizer\w*)$/
const PASSES_ON =
  /^Effect\.(run(Sync|Promise)|provide\w*|withSpan|annotateLogs|delay|uninterruptible|scoped|orDie|when)$/
const GIVES_CALLBACKS_RESULT = /^(Effect\.(flatMap|andThen|zipRight|forEach|suspend|all)|\w+\.match)$/

const isSubject = ({ through, args }: Around): boolean =>
  through === undefined || (through === args[0] && args.length > 1)

/** Whether the code shows that nobody reads what the Effect `node` succeeds with. */
export function isResultDropped(node: Node): boolean {
  const takers = takersOf(node)
  for (const link of takers?.links ?? []) {
    const isMapped = link.api === undefined && keyOf(link.callee) === "map" && link.through !== undefined
    if (isMapped || isAdapterCall(link.node)) continue
    const api = link.api ?? ""
    const next = link.args.at(-1)
    if (api === "Effect.acquireUseRelease" && link.through === next) return true
    if (DISCARDS.test(api) || (DISCARDS_OTHERS.test(api) && !isSubject(link))) return true
    if (/^Effect\.(zipRight|andThen|flatMap|map)$/.test(api) && isSubject(link))
      return (
        api === "Effect.zipRight" ||
        (isFunction(next) ? next.params.length === 0 : isCall(next) && api === "Effect.andThen")
      )
    if (/^Effect\.(forEach|all)$/.test(api) && next?.type === "ObjectExpression")
      if (next.properties.some((each) => keyOf(each) === "discard")) return true
    if (!PASSES_ON.test(api) && !(GIVES_CALLBACKS_RESULT.test(api) && !isSubject(link))) return false
  }
  if (takers) return isResultDropped(takers.result)
  const holder = parentOf(outermost(node))
  switch (holder?.type) {
    case "ExpressionStatement":
      return true
    case "UnaryExpression":
      return holder.operator === "void"
    case "ReturnStatement":
      return isResultDropped(closest(holder, isFunction) ?? holder)
    default:
      return /^((Yield|Await|ArrowFunction|Conditional|Object|Array)Expression|ObjectProperty)$/.test(
        holder?.type ?? ""
      )
        ? isResultDropped(holder as Node)
        : false
  }
}
