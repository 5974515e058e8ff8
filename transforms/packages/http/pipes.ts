// One view of a value and the steps applied to it, through nested pipes and data-first calls.
import {
  type Calling,
  code,
  frameOf,
  isCall,
  isLaidOutInLines,
  isMember,
  type Link,
  list,
  type Node,
  outermost,
  parentOf,
  type Part,
  unwrap,
  verbatim
} from "../../../src/kit/index.js"

export interface Step extends Link {
  /** It was written `f(subject, ...args)`, so its node is not a step of a pipe. */
  readonly isDataFirst: boolean
}

export interface Pipeline {
  readonly start: Node
  readonly steps: ReadonlyArray<Step>
  readonly isBroken: boolean
}

type CallingOf = (api: string) => Calling | undefined

const frameAt = (node: Node, callingOf: CallingOf) => frameOf(unwrap(node), { callingOf, isMethod: () => false })

export function pipelineOf(node: Node, callingOf: CallingOf = () => undefined): Pipeline {
  const frame = frameAt(node, callingOf)
  if (!frame) return { start: node, steps: [], isBroken: false }
  const inner = pipelineOf(frame.subject, callingOf)
  const steps = frame.links.map((link) => ({ ...link, isDataFirst: link.node === frame.call }))
  const isBroken = inner.isBroken || (frame.style !== "applied" && isLaidOutInLines(frame.call.arguments[0]))
  return { start: inner.start, steps: [...inner.steps, ...steps], isBroken }
}

/** The call that takes `node` as its subject. */
export function continuationOf(node: Node, callingOf: CallingOf = () => undefined): Node | undefined {
  const whole = outermost(node)
  const holder = parentOf(whole)
  const call = isMember(holder) ? parentOf(holder) : holder
  return isCall(call) && frameAt(call, callingOf)?.subject === whole ? call : undefined
}

export function endOfPipeline(node: Node, callingOf?: CallingOf): Node {
  const next = continuationOf(node, callingOf)
  return next ? endOfPipeline(next, callingOf) : node
}

/** The step as a pipe takes it. */
export const stepCode = ({ isDataFirst, node, callee, args }: Step): Part =>
  !isDataFirst ? node : args.length > 0 ? [callee, list("(", args, ")")] : callee

export const withSteps = (subject: Part, steps: ReadonlyArray<Part>, isBroken: boolean): Part =>
  steps.length === 0 ? subject : code`${subject}.pipe${list("(", steps, ")", isBroken)}`

/** Several steps in the place of one, on as many lines if its pipe has a line per step. */
export function stepsFor(step: Node, steps: ReadonlyArray<Part>): Part {
  const pipe = parentOf(step)
  const separator = verbatim(isCall(pipe) && isLaidOutInLines(pipe.arguments[0]) ? ",\n" : ", ")
  return steps.map((each, index) => (index > 0 ? [separator, each] : each))
}
