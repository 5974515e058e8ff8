// In v3 an Either or an Option was an Effect too. In v4 it is not, so what a place expects decides what to write there.
import {
  annotationOf,
  apiOf,
  type Call,
  calleeApiOf,
  closest,
  isCall,
  isFunction,
  isMember,
  keyOf,
  linkOf,
  type Node,
  outermost,
  parentOf
} from "../../../src/kit/index.js"
import { isAdapterCall } from "./adapter.js"
import { signatureOf, type Wrapper } from "./signatures.js"

const TYPES: Readonly<Record<string, Wrapper>> = {
  "Effect.Effect": "effect",
  "Either.Either": "either",
  "Result.Result": "either"
}
const EITHER_MEMBERS = /^(left|right|_tag)$/

/** These give what one of their functions returns. */
const CHOOSES = /^\w+\.match(Left|Right)?$/
const IS_A_CASE = /^Match\.(when\w*|not|tag\w*|discriminator\w*|orElse|valueTags)$/
const PASSES_A_CASE_ON = /^Match\.(?!either|option|result)/

const takes = (step: Node | undefined, kind: Wrapper): boolean =>
  step !== undefined && signatureOf(linkOf(step).api).subject === kind

/** The pipe that `node` is a step of, and the steps after it. */
function pipeAround(node: Node): { readonly pipe: Call; readonly later: ReadonlyArray<Node> } | undefined {
  const pipe = parentOf(node)
  const index = isCall(pipe) ? pipe.arguments.indexOf(node as never) : -1
  if (!isCall(pipe) || index < 0) return undefined
  const api = isAdapterCall(pipe) ? "pipe" : calleeApiOf(pipe)
  const isStep =
    (isMember(pipe.callee) && keyOf(pipe.callee) === "pipe") || api === "flow" || (api === "pipe" && index > 0)
  return isStep ? { pipe, later: pipe.arguments.slice(index + 1) } : undefined
}

/** Whether what a `match` or a case of `Match` gives is used as `kind`, in any calling style. */
function isChoiceUsedAs(choice: Call, kind: Wrapper): boolean {
  const around = pipeAround(choice)
  // With handlers alone, it is a function that waits for its subject.
  if (!around) return choice.arguments.length > 1 ? isUsedAs(choice, kind) : expectedOf(choice, kind) !== undefined
  const next = around.later.find((step) => !PASSES_A_CASE_ON.test(linkOf(step).api ?? ""))
  return next ? takes(next, kind) : isUsedAs(around.pipe, kind)
}

function isGenerator(fn: Node, kind: Wrapper): boolean {
  const call = parentOf(fn)
  const written = annotationOf(fn)
  if (written?.type === "TSTypeReference" && apiOf(written.typeName) === "Effect.fn.Return") return kind === "effect"
  return isCall(call) && signatureOf(calleeApiOf(call) ?? calleeApiOf(call.callee)).generator === kind
}

function isArgumentUsedAs(call: Call, argument: Node, kind: Wrapper): boolean {
  const { arguments: args } = call
  const api = calleeApiOf(call)
  const { subject, operands, provided, arity = 0 } = signatureOf(api)
  if (provided === kind && args.length > 1 && args.at(-1) === argument) return true
  if (operands === kind) return args.slice(0, 2).includes(argument as never)
  if (args[0] !== argument) return false
  if (isAdapterCall(call) && args.length === 1) return isUsedAs(call, kind)
  if (api === "pipe" || isAdapterCall(call)) return takes(args[1], kind)
  // In `Effect.as(value)`, the first argument is not the subject.
  return subject === kind && args.length >= arity
}

const isTyped = (node: Node, kind: Wrapper): boolean => {
  const written = annotationOf(node)
  return written?.type === "TSTypeReference" && TYPES[apiOf(written.typeName) ?? ""] === kind
}

function mustReturn(fn: Node, kind: Wrapper): boolean {
  if (isTyped(fn, kind)) return true
  const holder = parentOf(fn)
  if (holder?.type === "VariableDeclarator") {
    const signature = annotationOf(holder.id)
    return signature?.type === "TSFunctionType" && isTyped(signature, kind)
  }
  const property = fn.type === "ObjectMethod" ? fn : holder
  const isHandler = property?.type.startsWith("Object") === true
  const call = isHandler ? parentOf(parentOf(property) as Node) : holder
  if (!isCall(call)) return false
  const api = calleeApiOf(call) ?? ""
  if (signatureOf(api)[isHandler ? "handlers" : "callback"] === kind) return true
  const isCase = IS_A_CASE.test(api) && (isHandler || call.arguments.at(-1) === fn)
  return (isCase || (isHandler && CHOOSES.test(api))) && isChoiceUsedAs(call, kind)
}

/** Whether the place of `node` itself shows that it is used as `kind`. */
export function isUsedAs(node: Node, kind: Wrapper): boolean {
  const whole = outermost(node)
  const holder = parentOf(whole)
  switch (holder?.type) {
    case "YieldExpression":
      return holder.delegate && isGenerator(closest(holder, isFunction) ?? holder, kind)
    case "ConditionalExpression":
      return holder.test !== whole && isUsedAs(holder, kind)
    case "LogicalExpression":
      return holder.right === whole && isUsedAs(holder, kind)
    case "VariableDeclarator":
      return holder.init === whole && isTyped(holder.id, kind)
    case "ArrowFunctionExpression":
      return holder.body === whole && mustReturn(holder, kind)
    case "ReturnStatement":
      return mustReturn(closest(holder, isFunction) ?? holder, kind)
    case "ArrayExpression":
      return signatureOf(calleeApiOf(parentOf(holder))).collection === kind
    case "ObjectProperty":
      return (
        holder.value === whole &&
        !holder.shorthand &&
        signatureOf(calleeApiOf(parentOf(parentOf(holder) as Node))).collection === kind
      )
    case "CallExpression":
      return isArgumentUsedAs(holder, whole, kind)
    default: {
      if (!isMember(holder) || holder.object !== whole) return false
      const pipe = keyOf(holder) === "pipe" ? parentOf(holder) : undefined
      return isCall(pipe)
        ? takes(pipe.arguments[0], kind)
        : kind === "either" && EITHER_MEMBERS.test(keyOf(holder) ?? "")
    }
  }
}

/** A function whose result must be of `kind`: a callback, or the step of a pipe before one that takes it. */
export function expectedOf(fn: Node, kind: Wrapper): "callback" | "step" | undefined {
  const around = pipeAround(fn)
  if (around) return takes(around.later[0], kind) ? "step" : undefined
  const call = parentOf(fn)
  const index = isCall(call) ? call.arguments.indexOf(fn as never) : -1
  if (!isCall(call) || index < 0 || signatureOf(calleeApiOf(call)).callback !== kind) return undefined
  return call.arguments.slice(index + 1).every(({ type }) => type === "ObjectExpression") ? "callback" : undefined
}
