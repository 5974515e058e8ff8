// The `emit` of `Stream.async` and its kin, which in v4 is a Queue.
import {
  annotationOf,
  apiOf,
  bindingOf,
  type Call,
  calleeApiOf,
  callOf,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Node,
  parentOf,
  table,
  usesOf
} from "../../../src/kit/index.js"

const FAILS = "Queue.failCauseUnsafe"

const METHODS = table(
  "emit",
  {
    single: "Queue.offerUnsafe($0, $1)",
    "chunk array": "Queue.offerAllUnsafe($0, $1)",
    end: "Queue.endUnsafe($0)",
    fail: `${FAILS}($0, Cause.fail($1))`,
    halt: `${FAILS}($0, $1)`,
    die: `${FAILS}($0, Cause.die($1))`,
    dieMessage: `${FAILS}($0, Cause.die(new Error($1)))`
  },
  (template) => template
)

export interface Emission {
  readonly template: string
  readonly value: Node | undefined
}

const argumentOf = (node: Node | undefined, api: string): Node | undefined =>
  isCall(node) && apiOf(node.callee) === api ? node.arguments[0] : undefined

/** `emit(Effect.succeed(chunk))` and `emit(Effect.fail(option))`. */
function emissionOfEffect(effect: Node | undefined): Emission | undefined {
  const [chunk, failure] = [argumentOf(effect, "Effect.succeed"), argumentOf(effect, "Effect.fail")]
  const [item, error] = [argumentOf(chunk, "Chunk.of"), argumentOf(failure, "Option.some")]
  const method = item
    ? "single"
    : chunk
      ? "chunk"
      : error
        ? "fail"
        : calleeApiOf(failure) === "Option.none"
          ? "end"
          : ""
  const template = METHODS[`emit.${method}`]
  return template === undefined ? undefined : { template, value: item ?? chunk ?? error }
}

/** The call that a use of `emit` is part of. */
export function callThrough(emit: Node): Call | undefined {
  const holder = parentOf(emit)
  return callOf(isMember(holder) && holder.object === emit ? holder : emit)
}

export function emissionOf(call: Call | undefined): Emission | undefined {
  // v3 gave a Promise, which v4's functions do not.
  if (!call || isMember(parentOf(call))) return undefined
  const [value] = call.arguments
  if (!isMember(call.callee)) return emissionOfEffect(value)
  const template = METHODS[`emit.${keyOf(call.callee)}`]
  return template === undefined ? undefined : { template, value }
}

/** `emit.single`, passed on as a callback, as a function of the queue `$0`. */
export function passedEmissionOf(member: Node | undefined): string | undefined {
  if (!isMember(member) || callOf(member) || !isCall(parentOf(member))) return undefined
  const template = METHODS[`emit.${keyOf(member)}`]
  return template && `(${template.includes("$1") ? "#value" : ""}) => ${template.replace("$1", "#value")}`
}

/** Whether `register` is written in place, and all that it does with its `emit` has a counterpart. */
export function isRewritable(register: Node | undefined): boolean {
  if (!isFunction(register) || annotationOf(register)) return false
  const [emit] = register.params
  return (
    !emit ||
    (emit.type === "Identifier" &&
      usesOf(emit).every((use) => emissionOf(callThrough(use)) ?? passedEmissionOf(parentOf(use))))
  )
}

/** The function whose `emit` this is. */
export function registerOf(name: Node): Node | undefined {
  const id = name.type === "Identifier" ? bindingOf(name)?.id : undefined
  const fn = id && parentOf(id)
  return isFunction(fn) && calleeApiOf(parentOf(fn))?.startsWith("Stream.async") ? fn : undefined
}
