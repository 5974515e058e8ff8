// In v3 an Either or an Option was an Effect too. In v4 it is not, and using one as such fails at run time.
import {
  annotationOf,
  closest,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Node,
  outermost,
  parentOf
} from "../../../src/parse/nodes.js"
import { apiOf, calleeApiOf } from "../../../src/resolve/bindings.js"

const TAKES_EFFECT =
  /^(Effect|ParseResult)\.(map|flatMap|andThen|tap|as|asVoid|mapError|mapBoth|catch\w*|orElse\w*|orDie|tapError|option|exit|run\w+|match\w*)$/
const TAKES_CALLBACK =
  /^(Effect\.(flatMap|andThen|tap|forEach|suspend|catch\w*|orElse)|ParseResult\.(flatMap|orElse)|SchemaGetter\.transformEffect|SchemaCompat\.looseTransformEffect)$/

const takesEffect = (step: Node | undefined): boolean => TAKES_EFFECT.test(calleeApiOf(step) ?? apiOf(step) ?? "")

function isEffectGenerator(fn: Node): boolean {
  const call = parentOf(fn)
  return isCall(call) && /^Effect\.(gen|fn|fnUntraced)$/.test(calleeApiOf(call) ?? calleeApiOf(call.callee) ?? "")
}

function mustReturnEffect(fn: Node): boolean {
  const holder = parentOf(fn)
  const written = annotationOf(fn)
  if (written?.type === "TSTypeReference" && apiOf(written.typeName) === "Effect.Effect") return true
  if (isCall(holder)) return TAKES_CALLBACK.test(calleeApiOf(holder) ?? "")
  const property = fn.type === "ObjectMethod" ? fn : holder
  const call = property?.type.startsWith("Object") ? parentOf(parentOf(property) as Node) : undefined
  if (/^(Either|Option|Exit)\.match$/.test(calleeApiOf(call) ?? "")) return call !== undefined && isUsedAsEffect(call)
  return calleeApiOf(call) === "Schema.transformOrFail"
}

export function isUsedAsEffect(node: Node): boolean {
  const whole = outermost(node)
  const holder = parentOf(whole)
  switch (holder?.type) {
    case "YieldExpression":
      return holder.delegate && isEffectGenerator(closest(holder, isFunction) ?? holder)
    case "ConditionalExpression":
      return holder.test !== whole && isUsedAsEffect(holder)
    case "ArrowFunctionExpression":
      return holder.body === whole && mustReturnEffect(holder)
    case "ReturnStatement":
      return mustReturnEffect(closest(holder, isFunction) ?? holder)
    case "ArrayExpression":
      return calleeApiOf(parentOf(holder)) === "Effect.all"
    case "ObjectProperty":
      return (
        holder.value === whole && !holder.shorthand && calleeApiOf(parentOf(parentOf(holder) as Node)) === "Effect.all"
      )
    case "CallExpression":
      if (holder.arguments[0] !== whole) return false
      return calleeApiOf(holder) === "pipe"
        ? takesEffect(holder.arguments[1])
        : TAKES_EFFECT.test(calleeApiOf(holder) ?? "")
    default: {
      const pipe =
        isMember(holder) && holder.object === whole && keyOf(holder) === "pipe" ? parentOf(holder) : undefined
      return isCall(pipe) && takesEffect(pipe.arguments[0])
    }
  }
}

/** A function whose result must be an Effect: a callback, or the step of a pipe before one of Effect's. */
export function effectExpectedOf(fn: Node): "callback" | "step" | undefined {
  const call = parentOf(fn)
  if (!isCall(call) || call.callee === fn) return undefined
  const index = call.arguments.indexOf(fn as never)
  const isStep =
    isMember(call.callee) && keyOf(call.callee) === "pipe"
      ? true
      : index > 0 && /^(pipe|flow)$/.test(calleeApiOf(call) ?? "")
  if (isStep || calleeApiOf(call) === "flow") return takesEffect(call.arguments[index + 1]) ? "step" : undefined
  return index === call.arguments.length - 1 && /^Effect\.(flatMap|andThen|tap|forEach)$/.test(calleeApiOf(call) ?? "")
    ? "callback"
    : undefined
}
