// Follows a value back to the call that made it.
import { calleeApiOf, definitionOf, linkOf, type Node, parentOf, unwrap } from "../../../src/kit/index.js"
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
