import {
  bagValues,
  constantValueOf,
  defineTransform,
  inTicks,
  leftForAPerson,
  type Node,
  objectLiteral,
  type Part,
  type PlainRule,
  table,
  type Use,
  withName
} from "../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../effect/values/types.js"
import { appliedOf, asSteps, flag, passedOn, through } from "./streaming/calls.js"
import { handleTypeRule } from "./streaming/handle-types.js"
import { type Handle, handleGivenTo, handleOf } from "./streaming/handles.js"
import { isOperation, type Operation, OPERATIONS } from "./streaming/operations.js"
import { restoring } from "./streaming/outcomes.js"
import { stageOf } from "./streaming/pipes.js"
import { ENDS_ON_SHUTDOWN, inspectQueue, mayBeShutDown } from "./streaming/queue-states.js"
import { fill, shown } from "./streaming/template.js"

function kindOf(use: Use, queue: Node | undefined): Handle {
  const handle = queue ? handleOf(queue) : handleGivenTo(use.node)
  return handle === "Subscription" || handle === "PubSub" ? handle : "Queue"
}

function reportIfOnlyRead(use: Use, queue: Node | undefined): void {
  const type = queue && knownTypeOf(queue)
  if (type && apiOfType(type.apparent()) === "Queue.Dequeue")
    use.manual({
      message: "In v4 a `Dequeue` cannot be shut down: only the side that offers can.",
      fix: "Give it the type `Queue.Queue`, or shut it down where it is made."
    })
}

/** A template that reads the queue itself, where the call has none. */
function asFunctionOfQueue(
  use: Use,
  template: string,
  args: ReadonlyArray<Node>,
  steps: Array<string>
): Part | undefined {
  const body = fill(use, template.replaceAll("$0", "#queue"), [undefined, ...args])
  const whole = body && through(use, body, steps)
  return whole && [fill(use, "(#queue) => ", []) ?? "", whole]
}

function queueFunction(api: string): PlainRule {
  const name = api.replace("Queue.", "")
  const own = OPERATIONS[api] as Operation
  return {
    becomes: `${inTicks(shown(own.to))}, or the function of \`PubSub\` for a PubSub or a subscription`,
    rewrite(use) {
      const applied = appliedOf(use, (own.count ?? 0) + 1)
      if (!applied) return own.to === api && own.gave === undefined ? undefined : passedOn(use, own.to)
      const queue = applied.subject ?? stageOf(use.node)?.previous
      const kind = kindOf(use, queue)
      // v4 takes nothing at all when the least is 0.
      const isUpTo = name === "takeBetween" && constantValueOf(applied.args[0]) === 0
      const row = OPERATIONS[`${kind}.${isUpTo ? "takeUpTo" : name}`]
      const args = applied.args.slice(isUpTo ? 1 : 0)
      if (!isOperation(row)) return row && use.manual(row)
      if (kind === "Queue") inspectQueue(use, name, queue, applied.args)
      if (kind === "Queue" && name === "shutdown") reportIfOnlyRead(use, queue)
      const steps = restoring(use, row.gave)
      if (!row.to.includes("$") && !isUpTo)
        return row.to === api && steps.length === 0 ? undefined : asSteps(use, applied, steps, withName(use, row.to))
      const template = row.to.includes("$") ? row.to : `${row.to}($0, $1)`
      if (!applied.subject) return asFunctionOfQueue(use, template, args, steps)
      const result = fill(use, template, [applied.subject, ...args])
      return result && through(use, result, steps)
    }
  }
}

const unreadableOptions = {
  message: "v4 takes no options here, and these are not written out.",
  fix: "Write `Stream.ensuring` with the handle's `shutdown` for `shutdown: true`, and `Stream.rechunk` for `maxChunkSize`."
}

function reviewChunkSize(use: Use, options: Node | undefined): void {
  if (flag(options, "maxChunkSize") === false) return
  use.review({
    message: "v4 has no `maxChunkSize`: it takes all that is there at once.",
    fix: "If items must stay in the queue, write `Stream.fromEffectRepeat` of a `take`."
  })
}

const fromQueue = (last: ReadonlyArray<string>): PlainRule => ({
  becomes: "`Stream.fromQueue`, which ends when the queue is shut down; `Stream.fromSubscription` for a subscription",
  rewrite(use) {
    const [given, options] = use.args
    const queue = given ?? stageOf(use.node)?.previous
    const shutsDown = flag(options, "shutdown")
    if (shutsDown === undefined) return use.manual(unreadableOptions)
    const isSubscription = kindOf(use, queue) === "Subscription"
    if (shutsDown && !isSubscription) reportIfOnlyRead(use, queue)
    const [most] = (!isSubscription && objectLiteral(options) && bagValues(options, ["maxChunkSize"])) || []
    if (!most) reviewChunkSize(use, options)
    const source = most ? ["Queue.takeBetween(1, $2)", "Stream.fromIterableEffectRepeat"] : ["Stream.fromQueue"]
    const steps = [
      ...(isSubscription ? ["Stream.fromSubscription"] : source),
      ...(!isSubscription && (shutsDown || !queue || mayBeShutDown(queue)) ? [ENDS_ON_SHUTDOWN] : []),
      ...(shutsDown && !isSubscription ? ["Stream.ensuring(Queue.shutdown($1))"] : []),
      ...last
    ]
    if (steps.join() === use.api && !options) return undefined
    return asSteps(use, { subject: given, args: [given, most] }, steps)
  }
})

const fromPubSub = (last: ReadonlyArray<string>): PlainRule => ({
  becomes: "`Stream.fromPubSub`; with `scoped`, `Stream.fromSubscription` of `PubSub.subscribe`",
  rewrite(use) {
    const [pubsub, options] = use.args
    if (!options && last.length === 0) return undefined
    const [isScoped, shutsDown] = [flag(options, "scoped"), flag(options, "shutdown")]
    if (isScoped === undefined || shutsDown === undefined) return use.manual(unreadableOptions)
    reviewChunkSize(use, options)
    const later = [...(shutsDown ? ["Stream.ensuring(PubSub.shutdown($1))"] : []), ...last]
    const steps = isScoped
      ? ["PubSub.subscribe", ...["Stream.fromSubscription", ...later].map((step) => `Effect.map(${step})`)]
      : ["Stream.fromPubSub", ...later]
    return asSteps(use, { subject: pubsub, args: [pubsub] }, steps)
  }
})

const ownStrategy = {
  message: "A v4 queue has no backing queue or strategy of your own.",
  fix: 'Write `Queue.make({ capacity, strategy })`, with "suspend", "dropping" or "sliding".'
}

export default defineTransform({
  id: "queues",
  kind: "restructure",
  summary: "Queues keep their batches and their end, and a subscription moves to PubSub",
  pullsIn: ["stream-chunks", "handle-members"],
  rules: {
    ...table(
      "Queue",
      {
        [`offer unsafeOffer offerAll take poll takeAll takeN takeBetween takeUpTo size capacity isFull isEmpty isShutdown
          shutdown awaitShutdown`]: true
      },
      (_, api) => queueFunction(api)
    ),
    ...table("Queue", { "make backPressureStrategy droppingStrategy slidingStrategy": ownStrategy }, leftForAPerson),
    "PubSub.subscribe": {
      becomes: "The same call. It gives a `PubSub.Subscription`, which is no Queue",
      rewrite: (use) => void use.note("subscription-is-no-queue")
    },
    "Stream.fromQueue": fromQueue([]),
    "Stream.fromChunkQueue": fromQueue(["Stream.flattenIterable"]),
    "Stream.fromPubSub": fromPubSub([]),
    "Stream.fromChunkPubSub": fromPubSub(["Stream.flattenIterable"])
  },
  types: {
    ...table("Queue", { "Dequeue Enqueue": true }, (_, api) => handleTypeRule(api, "Queue")),
    ...table("Queue", { "BaseQueue Strategy BackingQueue": ownStrategy }, leftForAPerson)
  }
})
