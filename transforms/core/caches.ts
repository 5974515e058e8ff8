import {
  asValue,
  call,
  code,
  constantValueOf,
  defineTransform,
  definitionOf,
  descendantsOf,
  importsApi,
  isCall,
  isLaidOutInLines,
  keyOf,
  leftForAPerson,
  type Module,
  moduleOf,
  type Node,
  object,
  objectLiteral,
  objectOf,
  parentOf,
  type PlainRule,
  propertyOf,
  receiver,
  renamed,
  table,
  type Type,
  typeArguments,
  type Use,
  valueOf
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { isPlainType, reportComparison } from "./plain/comparison.js"
import { passedOn, stepsRule } from "./streaming/calls.js"
import { noStatistics } from "./streaming/operations.js"
import { isStable } from "./streaming/template.js"

function keyTypeOf(options: Node): Type | undefined {
  const lookup = knownTypeOf(options)?.property("lookup")
  return lookup?.signatures()[0]?.parameters()[0]
}

const isGivenLiteralKey = (module: Module): boolean =>
  descendantsOf(module.program).some((node) => {
    const key = isCall(node) && keyOf(node.callee) === "get" ? node.arguments.at(-1) : undefined
    return key !== undefined && /^(Object|Array)Expression$/.test(definitionOf(key).type)
  })

function inspectKeys(use: Use, options: Node | undefined): undefined {
  const key = options && keyTypeOf(options)
  // Data's values have plain types too, and were the way to make an object a key.
  const mayBeData = importsApi(moduleOf(use.node), /^(Data|Schema|Equal)(\.|$)/)
  const verdict = key && isPlainType(key, use.node)
  return reportComparison(use, verdict && mayBeData && !isGivenLiteralKey(moduleOf(use.node)) ? undefined : verdict)
}

/** A cache this small is sure to evict. */
const TINY = 3

function inspect(use: Use): undefined {
  const [options] = use.args
  const bag = objectOf(options)
  const setting = bag && propertyOf(bag, "capacity")
  const capacity = setting && constantValueOf(valueOf(setting))
  if (typeof capacity === "number" && capacity > 1 && capacity <= TINY) {
    use.review({
      message: "When full, v4 drops the key that was read longest ago. v3 could drop one that had just been read.",
      fix: "Check whatever counts this cache's lookups."
    })
  } else use.note("cache-entries")
  if (use.api.startsWith("Scoped")) {
    use.review({
      message:
        "In v3, `get` kept a value open until the caller's scope closed. v4 releases it once it leaves the cache.",
      fix: "If values are in use while they expire or are evicted, use an `RcMap`."
    })
  }
  return inspectKeys(use, options)
}

const make: PlainRule = {
  becomes: "The same, with a `review` finding where the keys are plain objects",
  rewrite: inspect
}

const makeWith: PlainRule = {
  becomes: "`Cache.makeWith(lookup, options)`",
  rewrite(use) {
    const [options, second] = use.args
    if (second) return undefined
    inspect(use)
    const bag = objectLiteral(options)
    const lookup = bag && propertyOf(bag, "lookup")
    if (!bag || !lookup)
      return options && isStable(options)
        ? code`Cache.makeWith(${receiver(options)}.lookup, ${options})`
        : passedOn(use, "Cache.makeWith(lookup, options)")
    const rest = bag.properties.filter((each) => each !== lookup)
    return call("Cache.makeWith", asValue(valueOf(lookup)), object(rest, isLaidOutInLines(rest[0])))
  }
}

const lookupType = (scope: string): PlainRule => ({
  becomes: "The function type, written out",
  rewrite({ args: [key, value, error, services], node }) {
    if (!key || !value) return undefined
    const needs = scope ? (services ? code`${services} | ${scope}` : scope) : services
    const rest = needs ? [error ?? "never", needs] : error ? [error] : []
    const type = code`(key: ${key}) => Effect.Effect${typeArguments([value, ...rest])}`
    return /^TS(Union|Intersection|Array)Type$/.test(parentOf(node)?.type ?? "") ? code`(${type})` : type
  }
})

export default defineTransform({
  id: "caches",
  kind: "restructure",
  summary: "The ways to make a Cache, and its types",
  rules: {
    "Cache.make": make,
    "Cache.makeWith": makeWith,
    ...table("ScopedCache", { "make makeWith": make }, (rule) => rule),
    "RcMap.make": { ...make, rewrite: (use) => inspectKeys(use, use.args[0]) },
    "RcMap.keys": stepsRule([1, "RcMap.keys", "Effect.map((#items) => [...#items])"]),
    ...table("Cache", { "makeCacheStats makeEntryStats": noStatistics }, leftForAPerson)
  },
  types: {
    "Cache.ConsumerCache": renamed("Cache.Cache"),
    "Cache.Lookup": lookupType(""),
    "ScopedCache.Lookup": lookupType("Scope.Scope"),
    ...table("Cache", { "CacheStats EntryStats": noStatistics }, leftForAPerson)
  }
})
