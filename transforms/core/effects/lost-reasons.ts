// v3's Cause kept all that went wrong at once. v4 stops at the first failure, and a defect turns failures into defects.
import {
  calleeApiOf,
  type Context,
  descendantsOf,
  isCall,
  keyOf,
  linkOf,
  literalOf,
  moduleOf,
  type Node,
  objectOf,
  onSyntax,
  perNode,
  valueOf
} from "../../../src/kit/index.js"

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
const SETTLES_AT_ONCE = { fails: /^Effect\.(fail|die\w*)$/, wins: /^Effect\.(succeed|sync)$/ }

const finalizerDies = onSyntax(["CallExpression"], {
  api: "finalizer that dies",
  becomes: "The same, with a `review` finding",
  differs: "A failure that is followed by a defect in a finalizer becomes a defect too.",
  when: (call) => TAKES_FINALIZER.test(calleeApiOf(call) ?? ""),
  rewrite(call, use) {
    const nodes = descendantsOf(call.arguments.at(-1) ?? call)
    const dying = nodes.find(
      (node) => node.type === "ThrowStatement" || (isCall(node) && /^Effect\.die/.test(calleeApiOf(node) ?? ""))
    )
    if (!dying && nodes.some((node) => linkOf(node).api === "Effect.orDie")) use.note("flat-causes")
    if (!dying) return undefined
    use.review(
      {
        message:
          "If this finalizer dies after a failure, the failure becomes a defect too, so `mapError` and `Cause.findError` miss it.",
        fix: "Log the finalizer's problem in place of dying, or look for the failure among the defects."
      },
      dying
    )
    return undefined
  }
})

function rivalsIn(call: Node): { readonly effects: ReadonlyArray<Node | null>; readonly settles: RegExp } | undefined {
  if (!isCall(call)) return undefined
  const api = calleeApiOf(call) ?? ""
  const [first] = call.arguments
  const listed = first?.type === "ArrayExpression" ? first.elements : undefined
  if (/^Effect\.race(All|First)?$/.test(api))
    return { effects: listed ?? call.arguments, settles: SETTLES_AT_ONCE.wins }
  return listed && api === "Effect.all" && isConcurrent(call)
    ? { effects: listed, settles: SETTLES_AT_ONCE.fails }
    : undefined
}

const settledAtOnce = onSyntax(["CallExpression"], {
  api: "Effect that settles at once",
  becomes: "The same, with a `review` finding",
  differs:
    "After a synchronous failure in a concurrent `all`, or a synchronous winner of a race, the others do not start.",
  when: (call) => rivalsIn(call) !== undefined,
  rewrite(call, use) {
    const { effects = [], settles } = rivalsIn(call) ?? {}
    const early = effects.slice(0, -1).find((effect) => effect && settles?.test(calleeApiOf(effect) ?? ""))
    if (early) {
      use.review(
        {
          message: "This settles at once, so v4 never starts the Effects after it. v3 started and interrupted them.",
          fix: "If they must start, put `Effect.yieldNow` before it."
        },
        early
      )
    }
    return undefined
  }
})

export const lostReasonRules = [finalizerDies, settledAtOnce]
