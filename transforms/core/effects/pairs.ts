// The pattern that takes apart the pair of `Effect.partition`, whose halves have changed places.
import {
  calleeApiOf,
  callOf,
  code,
  isFunction,
  type Node,
  type NodeOf,
  parentOf,
  type Part,
  patch,
  perModule,
  moduleOf
} from "../../../src/kit/index.js"
import { treatmentBy } from "../streaming/fate.js"
import { consumerOf, wholeOf } from "../streaming/pipes.js"

type Pattern = NodeOf<"ArrayPattern">

function asPair(node: Node | undefined): Pattern | undefined {
  const isPlain = node?.type === "ArrayPattern" && !node.typeAnnotation && node.elements.length <= 2
  return isPlain && node.elements.some(Boolean) && node.elements.every((each) => each?.type !== "RestElement")
    ? node
    : undefined
}

function patternOfValue(value: Node): Pattern | undefined {
  const holder = parentOf(wholeOf(value))
  if (holder?.type === "AwaitExpression") return patternOfValue(holder)
  return holder?.type === "VariableDeclarator" ? asPair(holder.id) : undefined
}

/** The one pattern that the success of `effect` reaches. */
export function patternTaking(effect: Node): Pattern | undefined {
  const holder = parentOf(wholeOf(effect))
  if (holder?.type === "YieldExpression") return patternOfValue(holder)
  const consumer = consumerOf(effect)
  const [callback] = consumer?.args ?? []
  switch (consumer && treatmentBy(consumer)) {
    case "keeps":
      return consumer && patternTaking(consumer.node)
    case "runs":
    case "promises":
      return consumer && patternOfValue(consumer.node)
    case "shows":
      return isFunction(callback) ? asPair(callback.params[0]) : undefined
    default:
      return undefined
  }
}

const partitionPatterns = perModule((module) => {
  const calls = (module.identifiers.get("partition") ?? []).map(
    (name) => callOf(name) ?? callOf(parentOf(name) as Node)
  )
  return new Set(calls.map((call) => call && calleeApiOf(call) === "Effect.partition" && patternTaking(call)))
})

export const isPartitionPattern = (pattern: Pattern): boolean => partitionPatterns(moduleOf(pattern)).has(pattern)

export function swapped(pattern: Pattern): Part {
  const [fails, passes] = pattern.elements
  if (!fails || !passes) return fails ? code`[, ${fails}]` : code`[${passes ?? ""}]`
  return patch(pattern, [
    [fails, passes],
    [passes, fails]
  ])
}
