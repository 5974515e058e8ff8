// Whether anything looks at the success of an Effect.
import {
  type Call,
  calleeApiOf,
  callOf,
  closest,
  isCall,
  isFunction,
  keyOf,
  literalOf,
  type Node,
  parentOf,
  table,
  unwrap,
  usesOf
} from "../../../src/kit/index.js"
import { isExported, readsOfKey } from "../plain/uses.js"
import { type Consumer, consumerOf, wholeOf } from "./pipes.js"

type Treatment = "keeps" | "drops" | "shows" | "peeks" | "runs" | "promises"

/** What a function does with its subject's success, and how many arguments it takes beside the subject. */
const treatments = table(
  "Effect",
  {
    "orDie scoped interruptible uninterruptible": ["keeps", 0],
    [`provide provideService mapError tapError tapErrorCause withSpan withLogSpan annotateLogs ensuring onInterrupt timeout
      timeoutFail retry delay zipLeft`]: ["keeps", 1],
    "asVoid ignore ignoreLogged forever": ["drops", 0],
    "as zipRight": ["drops", 1],
    "map flatMap andThen": ["shows", 1],
    tap: ["peeks", 1],
    runSync: ["runs", 0],
    runPromise: ["promises", 0]
  } satisfies Record<string, [Treatment, number]>,
  (row) => row
)

export function treatmentBy(consumer: Consumer | undefined): Treatment | undefined {
  const [treatment, count = 0] = treatments[consumer?.api ?? ""] ?? []
  return consumer && consumer.args.length >= count ? treatment : undefined
}

const DROPS_WHAT_IT_IS_GIVEN =
  /^(Effect\.(tap\w*|ensuring|on(Exit|Error|Interrupt)|addFinalizer|zipLeft|acquireRelease)|Scope\.addFinalizer\w*|Stream\.(tap\w*|runForEach|ensuring\w*|on(End|Start|Error|Done)))$/

function dropsArgument(call: Call, argument: Node): boolean {
  const api = calleeApiOf(call) ?? ""
  const options = call.arguments.at(-1)
  const discards =
    options?.type === "ObjectExpression" &&
    options.properties.some((each) => keyOf(each) === "discard" && "value" in each && literalOf(each.value) === true)
  return discards || (options === argument && DROPS_WHAT_IT_IS_GIVEN.test(api))
}

export type Fate = "dropped" | "read" | "unknown"

function fateOfValue(node: Node): Fate {
  const holder = parentOf(wholeOf(node))
  if (holder?.type === "AwaitExpression") return fateOfValue(holder)
  if (holder?.type === "ExpressionStatement") return "dropped"
  const fn = holder?.type === "ReturnStatement" ? closest(holder, isFunction) : undefined
  const gen = fn && parentOf(fn)
  if (!fn?.generator || !gen) return "read"
  return calleeApiOf(gen) === "Effect.gen" ? fateOf(gen) : "unknown"
}

const underway = new Set<Node>()

/** Of what a local constant holds, or with `isCalled` of what its calls give. */
function fateOfConstant(id: Node | null | undefined, isCalled: boolean): Fate {
  if (id?.type !== "Identifier" || underway.has(id)) return "unknown"
  underway.add(id)
  const fates = usesOf(id).map((use) => {
    const effect = isCalled ? callOf(use) : use
    return effect ? fateOf(effect) : "unknown"
  })
  underway.delete(id)
  if (fates.includes("read")) return "read"
  return isExported(id) || fates.includes("unknown") ? "unknown" : "dropped"
}

/** Other objects may have a member of that name, and other files may call it, so only a reading tells. */
function fateOfMember(property: Node): Fate {
  if (underway.has(property)) return "unknown"
  underway.add(property)
  const isRead = readsOfKey(property)
    .flatMap((read) => callOf(read) ?? [])
    .some((call) => fateOf(call) === "read")
  underway.delete(property)
  return isRead ? "read" : "unknown"
}

/** These give something that holds their subject's success. */
const HOLDS_THE_SUCCESS = /^Effect\.(either|exit|option|asSome|timed|zip|timeoutOption|when|unless|catch\w+|orElse\w*)$/

function fateOfResult(fn: Node | undefined): Fate {
  const call = fn && parentOf(fn)
  if (fn?.type === "FunctionDeclaration") return fateOfConstant(fn.id, true)
  if (call?.type === "VariableDeclarator") return fateOfConstant(call.id, true)
  if (fn?.type.endsWith("Method")) return fateOfMember(fn)
  if (call?.type.endsWith("Property")) return fateOfMember(call)
  if (!fn || !isCall(call)) return "unknown"
  if (dropsArgument(call, fn)) return "dropped"
  return /^Effect\.(flatMap|andThen|suspend|forEach)$/.test(calleeApiOf(call) ?? "") ? fateOf(call) : "unknown"
}

export function fateOf(effect: Node): Fate {
  const consumer = consumerOf(effect)
  const [callback] = consumer?.args ?? []
  switch (treatmentBy(consumer)) {
    case "drops":
      return "dropped"
    case "keeps":
      return fateOf((consumer as Consumer).node)
    case "runs":
    case "promises":
      return fateOfValue((consumer as Consumer).node)
    case "shows": {
      const fn = callback && unwrap(callback)
      if (isFunction(fn)) return fn.params.length > 0 ? "read" : "dropped"
      return consumer?.api === "Effect.andThen" ? "unknown" : "read"
    }
  }
  if (consumer && HOLDS_THE_SUCCESS.test(consumer.api ?? "")) return fateOf(consumer.node)
  const whole = wholeOf(effect)
  const holder = parentOf(whole)
  switch (holder?.type) {
    case "VariableDeclarator":
      return fateOfConstant(holder.id, false)
    case "ObjectProperty": {
      const all = parentOf(parentOf(holder) as Node)
      return all && calleeApiOf(all) === "Effect.all" ? fateOf(all) : "unknown"
    }
    case "YieldExpression":
      return fateOfValue(holder)
    case "ConditionalExpression":
      return fateOf(holder)
    case "ArrowFunctionExpression":
      return fateOfResult(holder)
    case "ReturnStatement":
      return fateOfResult(closest(holder, isFunction))
    case "ArrayExpression": {
      const all = parentOf(holder)
      if (!isCall(all) || calleeApiOf(all) !== "Effect.all") return "unknown"
      return dropsArgument(all, holder) ? "dropped" : fateOf(all)
    }
    case "CallExpression":
      if (dropsArgument(holder, whole)) return "dropped"
      return /^Effect\.(zipRight|andThen)$/.test(calleeApiOf(holder) ?? "") ? fateOf(holder) : "unknown"
    default:
      return "unknown"
  }
}
