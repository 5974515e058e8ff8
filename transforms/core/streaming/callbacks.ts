// Arguments that v4 takes in another way: a callback that now gets an index too, and a seed that is now a function.
import {
  apiOf,
  bindingOf,
  call,
  calleeApiOf,
  code,
  type Context,
  definitionOf,
  descendantsOf,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Node,
  parentOf,
  type Part,
  reference,
  textOf,
  unwrap,
  usesOf
} from "../../../src/kit/index.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { reachOfCallback } from "./chunk-flow.js"
import { asBody, fill, isStable, suspends } from "./template.js"

const HAS_OPTIONAL_ARGUMENTS =
  /^Console\.|\.(log\w*|run\w+|make\w*|unsafeMake\w*|all|flatten|format\w*|toString\w+)$|^Stream\.fromIterable$/

const isRest = ({ type }: Node): boolean => type === "RestElement"

/** Whether a second argument could reach a parameter of `callback`. */
export function takesMoreThanOne(callback: Node): boolean {
  const definition = unwrap(definitionOf(callback))
  const isTraced =
    isCall(definition) && (calleeApiOf(definition) ?? calleeApiOf(definition.callee))?.startsWith("Effect.fn")
  const fn = (isTraced && definition.arguments[0]) || definition
  const parameters = isFunction(fn) ? fn.params : fn.type === "TSFunctionType" ? fn.parameters : undefined
  if (parameters) return parameters.length > 1 || parameters.some(isRest)
  // The Schema migration sees to its own runners in `map` and `mapEffect`.
  if (/^(Schema|ParseResult)\.(decode|encode|validate)/.test(calleeApiOf(fn) ?? ""))
    return !/^Stream\.map(Effect)?$/.test(calleeApiOf(parentOf(callback)) ?? "")
  // The library's data-last functions take their subject alone.
  if (calleeApiOf(fn) !== undefined || /^(String|Number|Boolean|BigInt)$/.test(textOf(fn))) return false
  const api = apiOf(fn)
  if (api !== undefined) return HAS_OPTIONAL_ARGUMENTS.test(api)
  const type = knownTypeOf(callback)
  return !type || type.text().includes("...") || type.signatures().some((each) => each.parameters().length > 1)
}

export const withoutIndex = (use: Context, callback: Node): Part | undefined =>
  takesMoreThanOne(callback) ? fill(use, "(#item) => $1(#item)", [undefined, callback]) : undefined

/** v3's `map` and `filter` passed the position within the chunk, although their types did not say so. */
export function reviewChunkIndex(use: Context, callback: Node | undefined): void {
  const fn = callback && unwrap(definitionOf(callback))
  if (!fn || !(isFunction(fn) ? fn.params.length > 1 : /^(Number\.)?parseInt$/.test(textOf(fn)))) return
  use.review({
    message:
      "v3 passed the item's position in its chunk as a second argument. This callback is now given the item alone.",
    fix: "Check that it did not rely on that."
  })
}

const MUTATES = /^(push|unshift|pop|shift|splice|sort|reverse|set|add|delete|clear)$/

function mayMutateState(step: Node | undefined): boolean {
  const fn = step && unwrap(definitionOf(step))
  if (!isFunction(fn)) return true
  return usesOf(fn.params[0]).some((use) => {
    const member = parentOf(use)
    const holder = member && parentOf(member)
    if (!isMember(member)) return false
    const isAssigned =
      holder?.type === "UpdateExpression" || (holder?.type === "AssignmentExpression" && holder.left === member)
    return isAssigned || MUTATES.test(keyOf(member) ?? "")
  })
}

const readsVariable = (node: Node): boolean =>
  descendantsOf(node).some((each) => {
    const declarator = each.type === "Identifier" ? bindingOf(each)?.declaration : undefined
    const statement = declarator && parentOf(declarator)
    return statement?.type === "VariableDeclaration" && statement.kind !== "const"
  })

/** v3 made a seed once, and shared it between runs. A function that makes it anew does only where nobody can tell. */
export function lazySeed(seed: Node, step: Node | undefined): Part {
  const callsOwnCode = descendantsOf(seed).some((each) => isCall(each) && calleeApiOf(each) === undefined)
  const isAlike = isStable(seed) || !(callsOwnCode || suspends(seed) || mayMutateState(step))
  return isAlike && !readsVariable(seed) ? code`() => ${asBody(seed)}` : code`Function.constant(${seed})`
}

/** A callback that took a Chunk, where v4 passes an array. */
export const givenChunk = (callback: Node): Part =>
  reachOfCallback(callback)?.length === 0 ? callback : call(reference("flow"), "Chunk.fromIterable", callback)
