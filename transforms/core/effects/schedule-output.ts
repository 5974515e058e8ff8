// Whether anything reads the output of a schedule. Most are only asked when to go again.
import {
  annotationOf,
  calleeApiOf,
  closest,
  definitionOf,
  isCall,
  isFunction,
  keyOf,
  type Node,
  parentOf,
  textOf,
  typeArgumentsOf,
  usesOf
} from "../../../src/kit/index.js"
import { type Fate, fateOf } from "../streaming/fate.js"
import { consumerOf, wholeOf } from "../streaming/pipes.js"

const READS =
  /^Schedule\.((while|until|tap)Output|map|addDelay|modifyDelay|check|reduce|collectAllOutputs|resetWhen|onDecision)/
const REPLACES = /^Schedule\.(as|asVoid|passthrough|delays|repetitions|compose|zipRight)$/
const ONLY_TIMES = /\.(retry\w*|schedule|repeat(Effect)?With\w*)$/

const worst = (fates: ReadonlyArray<Fate>): Fate =>
  fates.includes("read") ? "read" : fates.includes("unknown") || fates.length === 0 ? "unknown" : "dropped"

/** What an Effect gives that is repeated in a fiber of its own is seldom asked for. */
export function fateOfRepetition(effect: Node): Fate {
  const consumer = consumerOf(effect)
  const api = consumer?.api ?? ""
  if (consumer && /^Effect\.(fork\w*|runFork)$/.test(api))
    return fateOf(consumer.node) === "read" ? "unknown" : "dropped"
  return consumer && /^Effect\.(catch|orElse|annotate|with|provide)/.test(api)
    ? fateOfRepetition(consumer.node)
    : fateOf(effect)
}

/** The written type of a variable or of a function's result says what the output is. */
function fixesOutput(node: Node | undefined): boolean {
  const written = node && annotationOf(node)
  const [output] = written ? typeArgumentsOf(written) : []
  return output !== undefined && /^(\[|readonly \[|number$|(\w+\.)?Duration$)/.test(textOf(output))
}

const fateOfName = (id: Node | undefined, seen: Set<Node>): Fate =>
  fixesOutput(id) ? "read" : worst(usesOf(id).map((use) => fateOfOutput(use, seen)))

function fateOfArgument(call: Node, argument: Node, seen: Set<Node>): Fate {
  if (!isCall(call)) return "unknown"
  const api = calleeApiOf(call) ?? ""
  const last = call.arguments.at(-1)
  if (api === "Effect.retryOrElse") return isFunction(last) && last.params.length < 2 ? "dropped" : "read"
  if (/^Effect\.(repeat|schedule|scheduleFrom)$/.test(api))
    return fateOfRepetition(call) === "dropped" ? "dropped" : "read"
  if (api === "Effect.repeatOrElse" || api === "Stream.fromSchedule") return "read"
  if (ONLY_TIMES.test(api) || /^(Stream\.repeat|Effect\.scheduleForked)$/.test(api)) return "dropped"
  if (api.startsWith("Schedule.")) return fateOfOutput(call, seen)
  const fn = definitionOf(call.callee)
  return isFunction(fn) ? fateOfName(fn.params[call.arguments.indexOf(argument as never)], seen) : "unknown"
}

export function fateOfOutput(schedule: Node, seen = new Set<Node>()): Fate {
  if (seen.has(schedule)) return "dropped"
  seen.add(schedule)
  const consumer = consumerOf(schedule)
  const api = consumer?.api ?? ""
  if (consumer && READS.test(api)) {
    const callback = consumer.args.at(-1)
    const name = isFunction(callback) ? callback.params[api.startsWith("Schedule.check") ? 1 : 0] : undefined
    const isIgnored = isFunction(callback) && (!name || (name.type === "Identifier" && usesOf(name).length === 0))
    if (!isIgnored) return "read"
  }
  if (
    consumer &&
    api.startsWith("Schedule.") &&
    (consumer.args.length > 0 || !isCall(consumer.node) || /\.(jittered|asVoid|passthrough)$/.test(api))
  )
    return REPLACES.test(api) ? "dropped" : fateOfOutput(consumer.node, seen)
  const whole = wholeOf(schedule)
  const holder = parentOf(whole)
  switch (holder?.type) {
    case "VariableDeclarator":
      return fateOfName(holder.id, seen)
    case "ConditionalExpression":
    case "LogicalExpression":
      return fateOfOutput(holder, seen)
    case "ObjectProperty": {
      const bag = parentOf(holder) as Node
      return keyOf(holder) === "schedule" ? fateOfOutput(bag, seen) : "unknown"
    }
    case "ArrowFunctionExpression":
    case "ReturnStatement": {
      const fn = holder.type === "ReturnStatement" ? closest(holder, isFunction) : holder
      if (fixesOutput(fn)) return "read"
      const declarator = fn && parentOf(fn)
      const id =
        fn?.type === "FunctionDeclaration"
          ? fn.id
          : declarator?.type === "VariableDeclarator"
            ? declarator.id
            : undefined
      return worst(usesOf(id ?? undefined).map((use) => fateOfOutput(parentOf(use) as Node, seen)))
    }
    default:
      return holder ? fateOfArgument(holder, whole, seen) : "unknown"
  }
}
