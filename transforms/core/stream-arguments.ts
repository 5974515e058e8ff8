import {
  apiOf,
  at,
  code,
  constantValueOf,
  defineTransform,
  inTicks,
  isFunction,
  type Node,
  objectLiteral,
  objectOf,
  type Part,
  patch,
  type PlainRule,
  propertyOf,
  rangeOf,
  type Replacement,
  table,
  unwrap,
  type Use,
  valueOf,
  annotationOf,
  asValue
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { lazySeed, withoutIndex } from "./streaming/callbacks.js"
import {
  type Applied,
  appliedOf,
  appliedWithOptions,
  asSteps,
  edited,
  passedOn,
  withKeys,
  without
} from "./streaming/calls.js"
import { reachOfCallback } from "./streaming/chunk-flow.js"
import { asResult, inArray, inEffect, inPair, option, returning, type Shape, succeeding } from "./streaming/results.js"
import { fill } from "./streaming/template.js"

/** What becomes of an argument. `undefined` leaves it. */
type Change = (argument: Node, use: Use, args: ReadonlyArray<Node>) => Part | undefined

const same: Change = () => undefined
const noIndex: Change = (callback, use) => withoutIndex(use, callback)
const seed: Change = (value, _, args) => (isFunction(unwrap(value)) ? undefined : lazySeed(value, args.at(-1)))
const giving =
  (shape: Shape, ...parameters: Array<string>): Change =>
  (callback) =>
    returning(callback, shape, parameters)
const noError: Change = (thunk, use) => {
  const fn = unwrap(thunk)
  return isFunction(fn) && fn.params.length === 0 ? undefined : fill(use, "() => $1()", [undefined, thunk])
}

const emitted = inPair(1, inArray, ["state", "item"])
const asEffectOfResult = option(
  (effect) => code`Effect.map(${effect}, Result.succeed)`,
  "Effect.succeed(Result.failVoid)",
  {
    any: (value) => code`Effect.map(Effect.transposeOption(${value}), Result.fromOption(() => undefined))`
  }
)

/** The new name, a change for each argument beside the subject, and steps to follow. */
type Row = readonly [to: string, changes: ReadonlyArray<Change>, ...steps: Array<string>]

const OPERATORS: Readonly<Record<string, Row>> = {
  ...Object.fromEntries(
    "map takeWhile takeUntil takeUntilEffect dropWhile dropWhileEffect dropUntil dropUntilEffect"
      .split(" ")
      .map((name) => [name, [`Stream.${name}`, [noIndex]]])
  ),
  "mapConcat mapConcatChunk": ["Stream.map", [noIndex], "Stream.flattenIterable"],
  "mapConcatEffect mapConcatChunkEffect": ["Stream.mapEffect", [noIndex], "Stream.flattenIterable"],
  filterMap: ["Stream.filterMap", [giving(asResult, "item")]],
  filterMapWhile: ["Stream.takeWhileFilter", [giving(asResult, "item")]],
  filterMapEffect: ["Stream.filterMapEffect", [giving(asEffectOfResult, "item")]],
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

const SINKS: Readonly<Record<string, Row>> = {
  foldLeft: ["Sink.reduce", [seed, same]],
  foldLeftEffect: ["Sink.reduceEffect", [seed, same]],
  fold: ["Sink.reduceWhile", [seed, same, same]],
  foldEffect: ["Sink.reduceWhileEffect", [seed, same, same]],
  foldUntil: ["Sink.foldUntil", [seed, same, giving(succeeding(), "state", "item")]],
  foldUntilEffect: ["Sink.foldUntil", [seed, same, same]]
}

function changed(use: Use, applied: Applied, [to, changes, ...steps]: Row): Part | undefined {
  const replacements = applied.args.flatMap((argument, index): Array<Replacement> => {
    const part = changes[index]?.(argument, use, applied.args)
    return part === undefined ? [] : [[argument, part]]
  })
  if (to === use.api && replacements.length === 0 && steps.length === 0) return undefined
  return asSteps(use, applied, steps, edited(use, to, replacements))
}

const describe = ([to, , ...steps]: Row): string =>
  [to, ...steps].map(inTicks).join(", then ") + ", with its arguments adapted"

const operator = (row: Row): PlainRule => ({
  becomes: describe(row),
  rewrite(use) {
    const applied = appliedOf(use, row[1].length + 1)
    return applied ? changed(use, applied, row) : passedOn(use, `${row[0]}(…)`)
  }
})

const sink = (row: Row): PlainRule => ({
  becomes: describe(row),
  rewrite: (use) =>
    use.isCalled ? changed(use, { subject: use.node, args: use.args }, row) : passedOn(use, `${row[0]}(…)`)
})

const mapEffect: PlainRule = {
  becomes: "`Stream.mapEffect`, whose callback must not see the index; with `key`, `Stream.groupByKey` first",
  rewrite(use) {
    const applied = appliedWithOptions(use, 2)
    const [callback, options] = applied?.args ?? []
    if (!applied || !callback) return undefined
    const bag = objectOf(options)
    const key = bag && propertyOf(bag, "key")
    if (!key) return changed(use, applied, ["Stream.mapEffect", [noIndex]])
    if (bag !== options) return passedOn(use, "Stream.groupByKey(key), and then Stream.flatMap over the groups")
    const args = [asValue(valueOf(key)), withoutIndex(use, callback) ?? callback]
    const perGroup = 'Stream.flatMap(([, #group]) => Stream.mapEffect(#group, $2), { concurrency: "unbounded" })'
    return asSteps(use, { ...applied, args }, ["Stream.groupByKey($1)", perGroup])
  }
}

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
    const isSize = apiOf(cost.value) === "Chunk.size"
    const adapted = fill(use, isSize ? "(#items) => #items.length" : "(#items) => $1(Chunk.fromIterable(#items))", [
      undefined,
      cost.value
    ])
    return adapted && edited(use, name, [[cost.value, adapted]])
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

const broadcastDynamic: PlainRule = {
  becomes: "`Stream.broadcast({ capacity })`",
  rewrite(use) {
    const lag = use.args.at(-1)
    return lag && edited(use, "Stream.broadcast", isNumber(lag) ? [[lag, code`{ capacity: ${lag} }`]] : [])
  }
}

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
  summary: "Stream and Sink functions whose seeds, callbacks or options have another shape",
  rules: {
    ...table("Stream", OPERATORS, operator),
    ...table("Sink", SINKS, sink),
    ...table("Stream", { "mapBoth tapBoth": both, "throttle throttleEffect": throttle }, (rule, api) => rule(api)),
    ...table("Stream", { mapEffect, flatMap, broadcast, broadcastDynamic, decodeText }, (rule) => rule),
    "Stream.partition": partition("Stream.partition", (test) => code`Filter.fromPredicate(${test})`),
    "Stream.partitionEither": partition("Stream.partitionEffect", same),
    "GroupBy.evaluate": evaluateGroups
  }
})
