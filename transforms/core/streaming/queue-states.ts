// What the rest of a file does with a queue, where v4 answers differently.
import {
  bindingOf,
  calleeApiOf,
  closest,
  constantValueOf,
  type Context,
  isCall,
  isFunction,
  isMember,
  keyOf,
  linkOf,
  type Node,
  parentOf,
  rangeOf,
  unwrap,
  usesOf
} from "../../../src/kit/index.js"
import { makerOf } from "./makers.js"
import { consumerOf, stagesOf } from "./pipes.js"

/** The member or the function of a module that a use of a handle calls for. */
function operationOn(use: Node): string | undefined {
  const holder = parentOf(use)
  if (isMember(holder) && keyOf(holder) !== "pipe") return keyOf(holder)
  return /^(?:Queue|PubSub|Stream)\.(\w+)$/.exec(consumerOf(use)?.api ?? "")?.[1]
}

function usesOfHandle(handle: Node): Array<Node> {
  const name = unwrap(handle)
  return name.type === "Identifier" ? usesOf(bindingOf(name)?.id) : []
}

/** False only for a queue that is made here, and of which every use is in sight. */
export function mayBeShutDown(queue: Node): boolean {
  const name = unwrap(queue)
  const id = name.type === "Identifier" ? bindingOf(name)?.id : undefined
  const declarator = id && parentOf(id)
  if (declarator?.type !== "VariableDeclarator" || !declarator.init) return true
  const isExported = parentOf(parentOf(declarator) as Node)?.type === "ExportNamedDeclaration"
  if (isExported || !calleeApiOf(makerOf(declarator.init))?.startsWith("Queue.")) return true
  return usesOfHandle(queue).some((use) => (operationOn(use) ?? "shutdown") === "shutdown")
}

const FORKS = /^Effect\.(fork\w*|runFork)$/

/** Inside a fork, or inside a constant that is used in one. */
function isForked(use: Node, depth = 0): boolean {
  if (closest(use, (node) => (stagesOf(node) ?? [node]).some((stage) => FORKS.test(linkOf(stage).api ?? ""))))
    return true
  const holder = closest(use, ({ type }) => type === "VariableDeclarator")
  return (
    depth < 2 && holder?.type === "VariableDeclarator" && usesOf(holder.id).some((each) => isForked(each, depth + 1))
  )
}

const COUNTS = /^(size|unsafeSize|isEmpty|isFull)$/
const INTERRUPTED_ONCE_SHUT_DOWN = /^(offer|offerAll|poll|size|isEmpty|isFull)$/

export function inspectQueue(use: Context, member: string, queue: Node | undefined, args: ReadonlyArray<Node>): void {
  const others = queue ? usesOfHandle(queue) : []
  const isAfterShutdown = others.some(
    (other) =>
      operationOn(other) === "shutdown" &&
      rangeOf(other).start < rangeOf(use.node).start &&
      closest(other, isFunction) === closest(use.node, isFunction)
  )
  if (isAfterShutdown && INTERRUPTED_ONCE_SHUT_DOWN.test(member)) {
    use.review({
      message: "The queue has been shut down. v3 interrupted the caller; v4 answers `false`, 0 or `None`.",
      fix: "Test the answer, and call `Effect.interrupt` if the fiber must stop."
    })
  } else if (
    COUNTS.test(member) &&
    others.some((other) => /^(take|offer|fromQueue)/.test(operationOn(other) ?? "") && isForked(other))
  ) {
    use.review({
      message: "v3 counted waiting takers (as negative) and blocked offers. v4 counts only what is in the queue.",
      fix: "Do not use the size to tell whether a fiber is waiting."
    })
  } else if (COUNTS.test(member) || member === "shutdown") use.note("queue-states")

  if (!/^take(N|Between)$/.test(member)) return
  const least = constantValueOf(args[0])
  const maker = queue && makerOf(queue)
  const capacity =
    isCall(maker) && calleeApiOf(maker)?.startsWith("Queue.") ? constantValueOf(maker.arguments[0]) : undefined
  if (typeof least === "number" && typeof capacity === "number" && least > capacity) {
    use.review({
      message: "This asks for more than the queue holds. v3 waited for them all; v4 returns once the queue is full.",
      fix: "Take one at a time, with `Effect.replicateEffect(Queue.take(queue), n)`."
    })
  } else if (typeof least !== "number") use.note("queue-states")
}

export const ENDS_ON_SHUTDOWN = "Stream.catchCauseIf(Cause.hasInterruptsOnly, () => Stream.empty)"
