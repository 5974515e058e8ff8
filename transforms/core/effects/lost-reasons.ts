// v3's Cause kept all that went wrong at once. v4 stops at the first failure, and a defect turns failures into defects.
import {
  apiOf,
  type Call,
  calleeApiOf,
  type Context,
  definitionOf,
  descendantsOf,
  importsApi,
  isCall,
  keyOf,
  literalOf,
  moduleOf,
  type Node,
  objectOf,
  onSyntax,
  perNode,
  valueOf
} from "../../../src/kit/index.js"
import { stageOf } from "../streaming/pipes.js"
import { leavesTraces, nodesBehind } from "./traces.js"

const GATHERS = /^Effect\.(all|forEach|zip\w*|replicateEffect)$/

function isConcurrent(call: Node): boolean {
  const options = isCall(call) && GATHERS.test(calleeApiOf(call) ?? "") ? objectOf(call.arguments.at(-1)) : undefined
  return (options?.properties ?? []).some(
    (each) =>
      /^concurren(cy|t)$/.test(keyOf(each) ?? "") &&
      each.type !== "SpreadElement" &&
      ![1, false].includes(literalOf(valueOf(each)) as never)
  )
}

const runsConcurrently = perNode((program) => descendantsOf(program).some(isConcurrent))

/** For a question to a whole cause. */
export function reportLostReasons(use: Context): void {
  if (!runsConcurrently(moduleOf(use.node).program)) return use.note("flat-causes")
  use.review({
    message:
      "When one of several concurrent Effects fails, the cause now holds that failure alone, not those of the others or their interruption.",
    fix: 'To see each outcome, run them with `mode: "result"` or `Effect.exit`.',
    oncePerDeclaration: true
  })
}

const TAKES_FINALIZER = /^Effect\.(ensuring|onExit|onError|addFinalizer|acquireRelease|acquireUseRelease)$/
const FAILS_AT_ONCE = /^Effect\.(fail|die\w*)$/
const WINS_AT_ONCE = /^Effect\.(succeed|sync)$/

/** The `close` of `Effect.sync(close)`. */
const thunkOf = (node: Node): ReadonlyArray<Node> =>
  isCall(node) && /^Effect\.(sync|promise)$/.test(calleeApiOf(node) ?? "") ? node.arguments : []

const finalizerDies = onSyntax(["CallExpression"], {
  api: "finalizer that dies",
  becomes: "The same, with a `review` finding",
  differs: "A failure that is followed by a defect in a finalizer becomes a defect too.",
  when: (call) => TAKES_FINALIZER.test(calleeApiOf(call) ?? ""),
  rewrite(call, use) {
    const written = nodesBehind(call.arguments.at(-1) ?? call)
    const nodes = [...written, ...written.flatMap(thunkOf).flatMap(nodesBehind)]
    const dying = nodes.find(
      (node) => node.type === "ThrowStatement" || (isCall(node) && calleeApiOf(node)?.startsWith("Effect.die"))
    )
    const mayDie = dying ?? nodes.find((node) => apiOf(node) === "Effect.orDie")
    if (!mayDie) return undefined
    const fails = nodes.some((node) => calleeApiOf(node) === "Effect.fail")
    if (!dying && !fails && !importsApi(moduleOf(call), /^Cause(\.|$)/)) return void use.note("flat-causes")

    use.review(
      {
        message:
          "If this finalizer dies after a failure, the failure becomes a defect too, so `mapError` and `Cause.findError` miss it.",
        fix: "Log the finalizer's problem in place of dying, or look for the failure among the defects."
      },
      moduleOf(mayDie) === moduleOf(call) ? mayDie : call
    )
    return undefined
  }
})

/** The Effect or callback that may settle before its rivals have started. */
function earlyIn(call: Call): Node | undefined {
  const api = calleeApiOf(call) ?? ""
  const [first] = call.arguments
  const listed = first?.type === "ArrayExpression" ? first.elements : undefined
  const settling = (effects: ReadonlyArray<Node | null | undefined>, pattern: RegExp): Node | undefined =>
    effects.slice(0, -1).find((effect) => effect && pattern.test(calleeApiOf(definitionOf(effect)) ?? "")) ?? undefined
  if (api.startsWith("Effect.race"))
    return settling(listed ?? [stageOf(call)?.previous, ...call.arguments], WINS_AT_ONCE)
  const failing = listed && settling(listed, FAILS_AT_ONCE)
  const works = call.arguments.slice(0, -1)
  const nodes = works.flatMap(nodesBehind)
  const mayFailAtOnce = nodes.some((node) => FAILS_AT_ONCE.test(calleeApiOf(node) ?? ""))
  return failing ?? (mayFailAtOnce && works.some(leavesTraces) ? works.at(-1) : undefined)
}

const settledAtOnce = onSyntax(["CallExpression"], {
  api: "Effect that settles at once",
  becomes: "The same, with a `review` finding",
  differs:
    "After a synchronous failure among concurrent Effects, or a synchronous winner of a race, the others do not start.",
  when: (call) => /^Effect\.race(All|First)?$/.test(calleeApiOf(call) ?? "") || isConcurrent(call),
  rewrite(call, use) {
    const early = earlyIn(call)
    if (!early) return undefined
    use.review(
      {
        message: "If this settles at once, v4 never starts the Effects after it. v3 started and interrupted them.",
        fix: "If they must start, put `Effect.yieldNow` before it."
      },
      early
    )
    return undefined
  }
})

export const lostReasonRules = [finalizerDies, settledAtOnce]
