// In v3 an Either or an Option was an Effect too. In v4 it is not, and using one as such fails at run time.
import {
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

function isEffectGenerator(fn: Node): boolean {
  const call = parentOf(fn)
  return isCall(call) && /^Effect\.(gen|fn|fnUntraced)$/.test(calleeApiOf(call) ?? calleeApiOf(call.callee) ?? "")
}

function mustReturnEffect(fn: Node): boolean {
  const holder = parentOf(fn)
  if (isCall(holder)) return TAKES_CALLBACK.test(calleeApiOf(holder) ?? "")
  const property = fn.type === "ObjectMethod" ? fn : holder
  const call =
    property && /^(decode|encode)$/.test(keyOf(property) ?? "") ? parentOf(parentOf(property) as Node) : undefined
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
    case "CallExpression":
      return holder.arguments[0] === whole && TAKES_EFFECT.test(calleeApiOf(holder) ?? "")
    default: {
      const pipe =
        isMember(holder) && holder.object === whole && keyOf(holder) === "pipe" ? parentOf(holder) : undefined
      const [step] = isCall(pipe) ? pipe.arguments : []
      return TAKES_EFFECT.test(calleeApiOf(step) ?? apiOf(step) ?? "")
    }
  }
}
