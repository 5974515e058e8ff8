// Where a value comes from and goes to, in any calling style. A step of a pipe stands for the value after it.
import {
  type Call,
  calleeApiOf,
  importsApi,
  isCall,
  isMember,
  keyOf,
  linkOf,
  moduleOf,
  type Node,
  outermost,
  parentOf,
  perNode
} from "../../../src/kit/index.js"
import { isAdapterCall } from "../../effect/values/adapter.js"

/** The subject of a pipe, then its steps. */
export function stagesOf(call: Node | undefined): ReadonlyArray<Node> | undefined {
  if (!isCall(call)) return undefined
  if (calleeApiOf(call) === "pipe" || (isAdapterCall(call) && call.arguments.length > 1)) return call.arguments
  const { callee } = call
  return isMember(callee) && keyOf(callee) === "pipe" ? [callee.object, ...call.arguments] : undefined
}

interface Stage {
  readonly pipe: Call
  readonly previous: Node | undefined
  readonly next: Node | undefined
}

export function stageOf(node: Node): Stage | undefined {
  const whole = outermost(node)
  const holder = parentOf(whole)
  const pipe = isMember(holder) ? parentOf(holder) : holder
  const stages = stagesOf(pipe) ?? []
  const index = stages.indexOf(whole)
  return isCall(pipe) && index >= 0 ? { pipe, previous: stages[index - 1], next: stages[index + 1] } : undefined
}

/** The steps of the `flow` that `node` is one of. */
export function flowAround(node: Node): ReadonlyArray<Node> | undefined {
  const call = parentOf(node)
  return isCall(call) && call.callee !== node && calleeApiOf(call) === "flow" ? call.arguments : undefined
}

export interface Consumer {
  readonly api: string | undefined
  /** Without the subject. */
  readonly args: ReadonlyArray<Node>
  /** Stands for its result. */
  readonly node: Node
}

/** The outermost expression that has the value of `node`: a pipe for its last step. */
export function wholeOf(node: Node): Node {
  const stage = stageOf(node)
  return stage && !stage.next ? wholeOf(stage.pipe) : outermost(node)
}

/** The step or call that takes `node` first. In a data-last call that is no subject, which shows in too few `args`. */
export function consumerOf(node: Node): Consumer | undefined {
  const whole = wholeOf(node)
  const flow = flowAround(whole)
  const next = flow ? flow[flow.indexOf(whole) + 1] : stageOf(whole)?.next
  if (next) return linkOf(next)
  const call = parentOf(whole)
  return isCall(call) && call.arguments[0] === whole
    ? { api: calleeApiOf(call), args: call.arguments.slice(1), node: call }
    : undefined
}

/** The subject of the call that `callback` is an argument of. */
export function subjectBeside(callback: Node): Node | undefined {
  const call = parentOf(callback)
  if (!isCall(call)) return undefined
  return call.arguments[0] === callback ? stageOf(call)?.previous : call.arguments[0]
}

const hasStreamImport = perNode((program) => importsApi(moduleOf(program), /^(Stream(\.|$)|$)/))

export const importsStream = (node: Node): boolean => hasStreamImport(moduleOf(node).program) === true
