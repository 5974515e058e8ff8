import {
  apiOf,
  bagValues,
  code,
  constantValueOf,
  defineTransform,
  inTicks,
  type Node,
  objectLiteral,
  objectOf,
  type PlainRule,
  propertyOf,
  type Replacement,
  table,
  valueOf
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { type Change, same } from "./streaming/adaptations.js"
import { givenChunk } from "./streaming/callbacks.js"
import { appliedOf, appliedWithOptions, asSteps, edited, passedOn, withKeys, without } from "./streaming/calls.js"
import { reachOfCallback } from "./streaming/chunk-flow.js"

const flatMap: PlainRule = {
  becomes: "`Stream.flatMap`; with `switch: true`, `Stream.switchMap`",
  rewrite(use) {
    const options = use.args.length > 1 ? use.args.at(-1) : undefined
    const bag = objectOf(options)
    const flag = bag && propertyOf(bag, "switch")
    if (!flag) return undefined
    const switches = constantValueOf(valueOf(flag))
    if (bag !== options || typeof switches !== "boolean") return passedOn(use, "Stream.switchMap(f)")
    return edited(use, switches ? "Stream.switchMap" : "Stream.flatMap", [
      without(bag.properties.length > 1 ? flag : bag)
    ])
  }
}

const both = (name: string): PlainRule => ({
  becomes: inTicks(`${name}({ onElement, onError })`),
  rewrite(use) {
    const bag = objectLiteral(use.args.at(-1))
    if (!bag) return passedOn(use, `${name}({ onElement, onError })`)
    const keys = withKeys(bag, { onSuccess: "onElement", onFailure: "onError" })
    return keys.length > 0 ? edited(use, name, keys) : undefined
  }
})

const throttle = (name: string): PlainRule => ({
  becomes: `${inTicks(name)}, whose \`cost\` is given an array`,
  rewrite(use) {
    const bag = objectLiteral(use.args.at(-1))
    const cost = bag && propertyOf(bag, "cost")
    if (cost?.type !== "ObjectProperty" || cost.shorthand)
      return passedOn(use, `${name}({ cost: (items) => items.length, … })`)
    if (reachOfCallback(cost.value)?.length === 0) return undefined
    const counting = apiOf(cost.value) === "Chunk.size" ? "(items) => items.length" : givenChunk(cost.value)
    return edited(use, name, [[cost.value, counting]])
  }
})

const SWAPPED = "Effect.map(([#passes, #fails]) => [#fails, #passes] as const)"

const partition = (to: string, change: Change): PlainRule => ({
  becomes: `${inTicks(to)}, with its pair swapped back`,
  rewrite(use) {
    const applied = appliedWithOptions(use, 2)
    const [test, options] = applied?.args ?? []
    if (!applied || !test) return passedOn(use, `${to}(filter)`)
    const replacements: Array<Replacement> = [
      [test, change(test, use, []) ?? test],
      ...withKeys(options, { bufferSize: "capacity" })
    ]
    return asSteps(use, applied, [SWAPPED], edited(use, to, replacements))
  }
})

const isNumber = (node: Node): boolean => (objectOf(node) ? false : knownTypeOf(node)?.kind !== "object")

const broadcast: PlainRule = {
  becomes: "`Stream.broadcastN({ n, capacity })`",
  rewrite(use) {
    const applied = appliedOf(use, 3)
    const [count, lag] = applied?.args ?? []
    if (!applied || !count) return passedOn(use, "Stream.broadcastN({ n, capacity })")
    if (!lag) return undefined
    return asSteps(use, applied, [`Stream.broadcastN({ n: $1, ${isNumber(lag) ? "capacity: " : "..."}$2 })`])
  }
}

const withCapacity = (to: string): PlainRule => ({
  becomes: inTicks(`${to}({ capacity })`),
  rewrite(use) {
    const lag = use.args.at(-1)
    return lag && edited(use, to, isNumber(lag) ? [[lag, code`{ capacity: ${lag} }`]] : [])
  }
})

const decodeText: PlainRule = {
  becomes: "`Stream.decodeText({ encoding })`",
  rewrite(use) {
    const last = use.args.at(-1)
    const isName =
      last &&
      (typeof constantValueOf(last) === "string" ||
        knownTypeOf(last)
          ?.members()
          .some(({ kind }) => kind === "string"))
    return last && isName ? edited(use, use.api, [[last, code`{ encoding: ${last} }`]]) : undefined
  }
}

const mergeWith: PlainRule = {
  becomes: "`Stream.merge` of the two streams, each mapped",
  rewrite(use) {
    const applied = appliedOf(use, 3)
    const [other, options] = applied?.args ?? []
    const maps = bagValues(options, ["onSelf", "onOther"])
    const [halt] = bagValues(options, ["haltStrategy"]) ?? []
    if (!applied || !maps || !objectLiteral(options))
      return passedOn(use, "Stream.merge(Stream.map(self, f), Stream.map(that, g))")
    const mapped = code`Stream.map(${other ?? ""}, ${maps[1] ?? ""})`
    const merge = halt ? "Stream.merge($2, { haltStrategy: $3 })" : "Stream.merge($2)"
    use.note("stream-timing")
    return asSteps(use, { ...applied, args: [maps[0], mapped, halt] }, ["Stream.map($1)", merge])
  }
}

export default defineTransform({
  id: "stream-options",
  kind: "restructure",
  summary: "Stream functions whose options have another shape",
  rules: {
    ...table("Stream", { "mapBoth tapBoth": both, "throttle throttleEffect": throttle }, (rule, api) => rule(api)),
    ...table("Stream", { flatMap, broadcast, decodeText, mergeWith }, (rule) => rule),
    ...table("Stream", { broadcastDynamic: "Stream.broadcast", toPubSub: "Stream.toPubSubTake" }, withCapacity),
    "Stream.partition": partition("Stream.partition", (test) => code`Filter.fromPredicate(${test})`),
    "Stream.partitionEither": partition("Stream.partitionEffect", same)
  }
})
