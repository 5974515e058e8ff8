// Follows a value back to the call that made it.
import {
  annotationOf,
  bindingOf,
  calleeApiOf,
  closest,
  definitionOf,
  isClass,
  isFunction,
  isMember,
  isNamed,
  keyOf,
  linkOf,
  type Node,
  originOf,
  parentOf,
  unwrap
} from "../../../src/kit/index.js"
import { treatmentBy } from "./fate.js"
import { stageOf, stagesOf, subjectBeside } from "./pipes.js"

/** The call or type that makes the success of `effect`. It may be a step of a pipe. */
export function makerOfEffect(effect: Node, depth = 0): Node {
  const node = unwrap(definitionOf(effect))
  const link = linkOf(node)
  const previous = stageOf(node)?.previous
  const treatment = treatmentBy({ ...link, args: previous ? link.args : link.args.slice(1) })
  const passesOn = treatment === "keeps" || treatment === "peeks"
  const inner = stagesOf(node)?.at(-1) ?? (passesOn ? (previous ?? link.args[0]) : undefined)
  return inner && depth < 20 ? makerOfEffect(inner, depth + 1) : node
}

/** The Effect that was run to get `value`. */
export function effectBehind(value: Node): Node | undefined {
  const node = unwrap(definitionOf(value))
  if (node.type === "YieldExpression") return node.argument ?? undefined
  const last = node.type === "AwaitExpression" ? unwrap(node.argument) : node
  const runner = stagesOf(last)?.at(-1) ?? last
  const { api, args } = linkOf(runner)
  const runs = api === (last === node ? "Effect.runSync" : "Effect.runPromise")
  return runs ? (stageOf(runner)?.previous ?? args[0]) : undefined
}

export function makerOf(value: Node): Node {
  const effect = effectBehind(value)
  return effect ? makerOfEffect(effect) : unwrap(definitionOf(value))
}

/** The Effect that hands its success to `callback`. */
export const effectGivenTo = (callback: Node): Node | undefined =>
  /^Effect\.(map|flatMap|andThen|tap|acquireRelease|acquireUseRelease)$/.test(calleeApiOf(parentOf(callback)) ?? "")
    ? subjectBeside(callback)
    : undefined

/** The Effect whose success `value` is, as the parameter of a callback. */
export function effectBehindParameter(value: Node): Node | undefined {
  const name = unwrap(definitionOf(value))
  const id = name.type === "Identifier" ? bindingOf(name)?.id : undefined
  const fn = id && parentOf(id)
  return id && isFunction(fn) && fn.params[0] === id && !annotationOf(id) ? effectGivenTo(fn) : undefined
}

/** The first written type on the way back from `node`, which is all that the compiler sees. */
export function writtenTypeOf(node: Node, depth = 0): Node | undefined {
  const origin = depth < 20 ? originOf(node) : undefined
  return origin && (origin.widenedTo ?? writtenTypeOf(origin.node, depth + 1))
}

export const isOwnerTyped = (node: Node): boolean =>
  isMember(node) && (writtenTypeOf(node.object) !== undefined || isOwnerTyped(node.object))

/** The type of `this.name`, where a constructor's parameter declares it. */
export function parameterPropertyTypeOf(node: Node): Node | undefined {
  const owner = isMember(node) && node.object.type === "ThisExpression" ? closest(node, isClass) : undefined
  const parameter = owner?.body.body
    .flatMap((each) => (each.type === "ClassMethod" ? each.params : []))
    .flatMap((each) => (each.type === "TSParameterProperty" ? [each.parameter] : []))
    .find((each) => isNamed(each, keyOf(node) ?? ""))
  return parameter && annotationOf(parameter)
}
