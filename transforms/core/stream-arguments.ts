import {
  annotationOf,
  asValue,
  at,
  calleeApiOf,
  code,
  defineTransform,
  inTicks,
  isFunction,
  type Node,
  objectOf,
  type Part,
  patch,
  type PlainRule,
  propertyOf,
  rangeOf,
  renamed,
  soleResultOf,
  table,
  typeArguments,
  type Use,
  valueOf
} from "../../src/kit/index.js"
import {
  type Adaptation,
  adapted,
  adaptingRule,
  type Change,
  giving,
  noError,
  noIndex,
  same,
  seed
} from "./streaming/adaptations.js"
import { lazySeed, reviewChunkIndex, withoutIndex } from "./streaming/callbacks.js"
import { appliedOf, appliedWithOptions, asSteps, edited, passedOn, stepsRule } from "./streaming/calls.js"
import { asResult, inArray, inEffect, inPair, option } from "./streaming/results.js"
import { fill } from "./streaming/template.js"

const emitted = inPair(1, inArray, ["after", "output"])
const asEffectOfResult = option(
  (effect) => code`Effect.map(${effect}, Result.succeed)`,
  "Effect.succeed(Result.failVoid)",
  {
    any: (value) => code`Effect.map(Effect.transposeOption(${value}), Result.fromOption(() => undefined))`
  }
)

const OPERATORS: Readonly<Record<string, Adaptation>> = {
  ...Object.fromEntries(
    "takeWhile takeUntil dropWhile dropWhileEffect dropUntil dropUntilEffect"
      .split(" ")
      .map((name) => [name, [`Stream.${name}`, [noIndex]]])
  ),
  "mapConcat mapConcatChunk": ["Stream.map", [noIndex], "Stream.flattenIterable"],
  "mapConcatEffect mapConcatChunkEffect": ["Stream.mapEffect", [noIndex], "Stream.flattenIterable"],
  filterMap: ["Stream.filterMap", [giving(asResult, "item")]],
  filterMapWhile: ["Stream.takeWhileFilter", [giving(asResult, "item")]],

  scan: ["Stream.scan", [seed, same]],
  scanEffect: ["Stream.scanEffect", [seed, same]],
  runFold: ["Stream.runFold", [seed, same]],
  runFoldEffect: ["Stream.runFoldEffect", [seed, same]],
  mapAccum: ["Stream.mapAccum", [seed, giving(emitted, "state", "item")]],
  mapAccumEffect: ["Stream.mapAccumEffect", [seed, giving(inEffect(emitted), "state", "item")]],
  orElse: ["Stream.catch", [noError]],
  orElseFail: ["Stream.mapError", [noError]],
  orElseSucceed: ["Stream.orElseSucceed", [noError]]
}

const map: PlainRule = {
  becomes: "`Stream.map`, whose callback must not see the index",
  rewrite(use) {
    reviewChunkIndex(use, use.args.at(-1))
    return use.isCalled ? adaptingRule(["Stream.map", [noIndex]]).rewrite(use) : undefined
  }
}

/** v4 runs these over a whole batch before it emits any of it, so a failure would lose the items ahead of it. */
const oneAtATime = (change: Change, api: string): PlainRule => ({
  becomes: `\`Stream.rechunk(1)\`, then ${inTicks(api)}`,
  rewrite(use) {
    const applied = appliedOf(use, 2)
    const [callback] = applied?.args ?? []
    if (!applied || !callback) return passedOn(use, `Stream.rechunk(1), ${api}(f)`)
    if (calleeApiOf(soleResultOf(callback)) === "Effect.succeed") return adapted(use, applied, [api, [change]])
    return asSteps(use, { ...applied, args: [change(callback, use, []) ?? callback] }, [
      "Stream.rechunk(1)",
      `${api}($1)`
    ])
  }
})

const foldWhile = (sink: string): PlainRule => ({
  becomes: inTicks(`Stream.run(${sink}(() => seed, test, f))`),
  rewrite(use) {
    const applied = appliedOf(use, 4)
    const [initial, test, step] = applied?.args ?? []
    if (!applied || !initial) return passedOn(use, `Stream.run(${sink}(() => seed, test, f))`)
    return asSteps(use, { ...applied, args: [lazySeed(initial, step), test, step] }, [
      `Stream.run(${sink}($1, $2, $3))`
    ])
  }
})

const mapEffect: PlainRule = {
  becomes: "`Stream.mapEffect`, whose callback must not see the index; with `key`, `Stream.groupByKey` first",
  rewrite(use) {
    const applied = appliedWithOptions(use, 2)
    const [callback, options] = applied?.args ?? []
    if (!applied || !callback) return undefined
    const bag = objectOf(options)
    const key = bag && propertyOf(bag, "key")
    if (!key) return adapted(use, applied, ["Stream.mapEffect", [noIndex]])
    if (bag !== options) return passedOn(use, "Stream.groupByKey(key), and then Stream.flatMap over the groups")
    use.note("stream-timing")
    const args = [asValue(valueOf(key)), withoutIndex(use, callback) ?? callback]
    const perGroup = 'Stream.flatMap(([, #group]) => Stream.mapEffect(#group, $2), { concurrency: "unbounded" })'
    return asSteps(use, { ...applied, args }, ["Stream.groupByKey($1)", perGroup])
  }
}

/** `(key, stream) => …` as `([key, stream]) => …`. */
function takingPair(callback: Node, use: Use): Part | undefined {
  const [first, second] = isFunction(callback) ? callback.params : []
  if (!first || !second || [first, second].some(annotationOf))
    return fill(use, "([#key, #group]) => $1(#key, #group)", [undefined, callback])
  return patch(callback, [
    [at(rangeOf(first).start), "["],
    [at(rangeOf(second).end), "]"]
  ])
}

const evaluateGroups: PlainRule = {
  becomes: '`Stream.flatMap(([key, group]) => …, { concurrency: "unbounded" })`',
  rewrite(use) {
    const applied = appliedWithOptions(use, 2)
    const [callback, options] = applied?.args ?? []
    const taking = callback && takingPair(callback, use)
    if (!callback || !taking) return undefined
    use.note("stream-timing")
    const concurrently = options ? code`{ concurrency: "unbounded", ...${options} }` : '{ concurrency: "unbounded" }'
    return edited(
      use,
      "Stream.flatMap",
      options
        ? [
            [callback, taking],
            [options, concurrently]
          ]
        : [[callback, [taking, ", ", concurrently]]]
    )
  }
}

export default defineTransform({
  id: "stream-arguments",
  kind: "restructure",
  summary: "Stream functions whose seeds or callbacks have another shape",
  rules: {
    ...table("Stream", OPERATORS, adaptingRule),
    "Stream.mapEffect": mapEffect,
    "Stream.map": map,
    ...table(
      "Stream",
      { "filterEffect takeUntilEffect": noIndex, filterMapEffect: giving(asEffectOfResult, "item") },
      oneAtATime
    ),
    "Stream.runFoldWhile": foldWhile("Sink.reduceWhile"),
    "Stream.runFoldWhileEffect": foldWhile("Sink.reduceWhileEffect"),
    "GroupBy.filter": stepsRule([2, "Stream.filter(([#key]) => $1(#key))"]),
    "GroupBy.first": renamed("Stream.take"),
    "GroupBy.evaluate": evaluateGroups
  },
  types: {
    "GroupBy.GroupBy": {
      becomes: "`Stream<readonly [K, Stream<V>], E, R>`",
      rewrite: ({ args: [key, value, ...rest] }) =>
        key && value && code`Stream.Stream${typeArguments([code`readonly [${key}, Stream.Stream<${value}>]`, ...rest])}`
    }
  }
})
