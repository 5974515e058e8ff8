// v3 gave a Chunk where v4 gives an array. This follows the value, to see whether an array will do.
import {
  annotationOf,
  apiOf,
  calleeApiOf,
  isCall,
  isFunction,
  isMember,
  keyOf,
  linkOf,
  type Node,
  parentOf,
  textOf,
  unwrap,
  usesOf
} from "../../../src/kit/index.js"
import { treatmentBy } from "./fate.js"
import { type Consumer, consumerOf, wholeOf } from "./pipes.js"

/** What the Chunk is inside of. */
export type Layer = "value" | "effect" | "promise" | "stream" | "sink"

/** The Chunk functions that an array has no need of. */
export const CONVERSIONS = ["Chunk.toReadonlyArray", "Chunk.toArray", "Chunk.size"]

const TAKES_ANY_ITERABLE =
  /^(\w+\.fromIterable|Effect\.(forEach|reduce|partition)|Stream\.(flatten(Chunks|Iterables)|runDrain|runCount))$/
const GLOBAL_COPIES = /^(Array\.from|Set|Map|Object\.fromEntries)$/

/** The uses of conversions, as names, that the value reaches. `undefined` if anything else needs a Chunk. */
type Reach = ReadonlyArray<Node> | undefined

const all = (reaches: ReadonlyArray<Reach>): Reach =>
  reaches.every((reach) => reach !== undefined) ? reaches.flat() : undefined

function reachOfVariable(id: Node, layer: Layer): Reach {
  if (annotationOf(id)) return undefined
  if (id.type === "ArrayPattern" && layer === "value") return []
  return id.type === "Identifier" ? all(usesOf(id).map((use) => reachOf(use, layer))) : undefined
}

export function reachOfCallback(callback: Node | undefined): Reach {
  const fn = callback && unwrap(callback)
  if (isFunction(fn)) return fn.params[0] ? reachOfVariable(fn.params[0], "value") : []
  const api = (fn && apiOf(fn)) ?? ""
  if (fn && CONVERSIONS.includes(api)) return [fn]
  return TAKES_ANY_ITERABLE.test(api) || (fn && api === "" && textOf(fn) === "Array.from") ? [] : undefined
}

function reachOfValue(whole: Node, consumer: Consumer | undefined): Reach {
  if (consumer && CONVERSIONS.includes(consumer.api ?? "")) return [linkOf(consumer.node).callee]
  if (TAKES_ANY_ITERABLE.test(consumer?.api ?? "")) return []
  const holder = parentOf(whole)
  switch (holder?.type) {
    case "SpreadElement":
      return parentOf(holder)?.type === "ObjectExpression" ? undefined : []
    case "ForOfStatement":
    case "ExpressionStatement":
      return []
    case "MemberExpression":
      return keyOf(holder) === "length" ? [] : undefined
    case "CallExpression":
    case "NewExpression": {
      const api = apiOf(holder.callee)
      const copies = api === undefined && GLOBAL_COPIES.test(textOf(holder.callee)) && holder.arguments[0] === whole
      return copies || /\.(offer|publish)All$/.test(api ?? "") ? [] : undefined
    }
    default:
      return undefined
  }
}

function reachOfEffect(whole: Node, consumer: Consumer | undefined): Reach {
  const holder = parentOf(whole)
  if (holder?.type === "YieldExpression") return reachOf(holder, "value")
  if (!consumer) return undefined
  switch (treatmentBy(consumer)) {
    case "keeps":
      return reachOf(consumer.node, "effect")
    case "drops":
      return []
    case "shows":
      return reachOfCallback(consumer.args[0])
    case "peeks":
      return all([reachOfCallback(consumer.args[0]), reachOf(consumer.node, "effect")])
    case "runs":
      return reachOf(consumer.node, "value")
    case "promises":
      return reachOf(consumer.node, "promise")
    default:
      return undefined
  }
}

function reachOfPromise(whole: Node): Reach {
  const holder = parentOf(whole)
  if (holder?.type === "AwaitExpression") return reachOf(holder, "value")
  if (holder?.type === "ExpressionStatement") return []
  const call = isMember(holder) && keyOf(holder) === "then" ? parentOf(holder) : undefined
  return isCall(call) ? reachOfCallback(call.arguments[0]) : undefined
}

function reachOfStream(consumer: Consumer | undefined): Reach {
  const [callback] = consumer?.args ?? []
  const api = consumer?.api ?? ""
  if (TAKES_ANY_ITERABLE.test(api)) return []
  if (!consumer || !callback) return undefined
  if (/^Stream\.(map|mapEffect|flatMap|mapConcat(Effect)?|runForEach)$/.test(api)) return reachOfCallback(callback)
  if (/^Stream\.(take|drop|buffer|ensuring|mapError|interruptWhen|haltWhen)$/.test(api))
    return reachOf(consumer.node, "stream")
  return /^Stream\.(tap|filter|takeWhile|takeUntil)$/.test(api)
    ? all([reachOfCallback(callback), reachOf(consumer.node, "stream")])
    : undefined
}

function reachOfSink(whole: Node): Reach {
  const call = parentOf(whole)
  const api = calleeApiOf(call) ?? ""
  if (!call || !/^Stream\.(run|transduce|aggregate(Within)?)$/.test(api)) return undefined
  return reachOf(call, api === "Stream.run" ? "effect" : "stream")
}

export function reachOf(node: Node, layer: Layer): Reach {
  const whole = wholeOf(node)
  const holder = parentOf(whole)
  if (holder?.type === "VariableDeclarator" && holder.init === whole) {
    const statement = parentOf(holder)
    const isLocalConstant =
      statement?.type === "VariableDeclaration" &&
      statement.kind === "const" &&
      parentOf(statement)?.type !== "ExportNamedDeclaration"
    return isLocalConstant ? reachOfVariable(holder.id, layer) : undefined
  }
  const consumer = consumerOf(whole)
  switch (layer) {
    case "value":
      return reachOfValue(whole, consumer)
    case "effect":
      return reachOfEffect(whole, consumer)
    case "promise":
      return reachOfPromise(whole)
    case "stream":
      return reachOfStream(consumer)
    case "sink":
      return reachOfSink(whole)
  }
}
