import {
  calleeApiOf,
  constantOf,
  defineTransform,
  definitionOf,
  isClass,
  isNamed,
  literalOf,
  type Node,
  type PlainRule,
  type Rules,
  table,
  type Type,
  unwrap,
  type Use
} from "../../src/kit/index.js"
import { inputTypeOf, knownTypeOf } from "../effect/values/types.js"
import { anyOf, byContent, isPlainType, reportComparison, type Verdict } from "./plain/comparison.js"
import { dualOf, pipeAround } from "./plain/duals.js"
import { inPlaceOf, resultOfThunk } from "./environment/forms.js"
import { printedValue, toStringUnknown } from "./plain/printing.js"
import { argumentsFor } from "./plain/uses.js"

const contentsOf = (node: Node): ReadonlyArray<Node | null> =>
  node.type === "ObjectExpression" ? node.properties : node.type === "ArrayExpression" ? node.elements : [node]

function isPlain(node: Node, type: () => Type | undefined = () => knownTypeOf(node)): Verdict {
  const source = unwrap(definitionOf(node))
  if (isNamed(source, "NaN")) return true
  if (literalOf(source) !== undefined) return false
  if (/^(Object|Array)Expression$/.test(source.type)) return true
  const built = source.type === "NewExpression" ? definitionOf(source.callee) : undefined
  const maker = calleeApiOf(isClass(built) ? (built.superClass ?? undefined) : source)
  const isValue = /^(Data|Option)\./.test(maker ?? "") || (isClass(built) && !!built.superClass)
  if (!isValue || !("arguments" in source)) return ofType(type(), node) ?? byCallers(node, isPlain)
  // One level down, v3 went by reference again.
  const fields = maker?.startsWith("Option.") ? source.arguments : source.arguments.flatMap(contentsOf)
  return anyOf(fields.map((field) => (field ? isPlain(field.type === "ObjectProperty" ? field.value : field) : false)))
}

const ofType = (type: Type | undefined, at: Node): Verdict => type && isPlainType(type, at)

const underway = new Set<Node>()

/** A generic parameter is plain if a caller passes something plain. */
function byCallers(parameter: Node, judge: (given: Node) => Verdict): true | undefined {
  if (underway.has(parameter)) return undefined
  underway.add(parameter)
  const isShown = argumentsFor(parameter).some((given) => judge(given))
  underway.delete(parameter)
  return isShown || undefined
}

/** The items of a collection, or with `isKeyed` the keys of its entries. */
function holdsPlain(collection: Node, isKeyed: boolean): Verdict {
  const source = constantOf(collection)
  if (source.type === "ArrayExpression")
    return anyOf(source.elements.map((item) => (item ? isPlainItem(item, isKeyed) : false)))
  const item = knownTypeOf(collection)?.typeArguments()[0]
  const verdict = ofType(isKeyed ? item?.typeArguments()[0] : item, collection)
  return verdict ?? byCallers(collection, (given) => holdsPlain(given, isKeyed))
}

function isPlainItem(item: Node, isKeyed: boolean): Verdict {
  if (item.type === "SpreadElement") return holdsPlain(item.argument, isKeyed)
  if (!isKeyed) return isPlain(item)
  const entry = unwrap(constantOf(item))
  return entry.type === "ArrayExpression" && entry.elements[0]
    ? isPlain(entry.elements[0])
    : ofType(knownTypeOf(item)?.typeArguments()[0], item)
}

const comparing = (judge: (use: Use) => Verdict): PlainRule => ({
  becomes: "The same, with a `review` finding where the code shows plain objects",
  differs: byContent.message,
  rewrite: (use) => reportComparison(use, judge(use))
})

const ofArguments = comparing(({ args, isCalled }) =>
  isCalled ? anyOf(args.map((arg) => isPlainItem(arg, false))) : undefined
)
const ofEntries = comparing(({ args }) => anyOf(args.map((arg) => isPlainItem(arg, true))))
const ofValue = (arity: number): PlainRule =>
  comparing((use) => {
    const value = dualOf(use, arity)?.args[0]
    return value && isPlain(value)
  })
const ofItems = (isKeyed: boolean): PlainRule =>
  comparing(({ args, node }) => {
    const { previous, pipe } = pipeAround(node) ?? {}
    const collection = args[0] ?? previous
    if (!collection) return isKeyed ? undefined : ofType(inputTypeOf(node)?.typeArguments()[0], node)
    const isStep =
      !args[0] && pipe !== undefined && pipe.arguments.indexOf(collection as never) > (calleeApiOf(pipe) ? 0 : -1)
    if (!isStep) return holdsPlain(collection, isKeyed)
    return isKeyed ? undefined : ofType(knownTypeOf(collection)?.signatures()[0]?.result().typeArguments()[0], node)
  })

const rows: Readonly<Record<string, Readonly<Record<string, PlainRule>>>> = {
  Equal: { equals: ofArguments },
  Option: { contains: ofValue(2) },
  Array: { contains: ofValue(2), "dedupe dedupeAdjacent group union intersection difference": ofItems(false) },
  Chunk: { contains: ofValue(2), "dedupe dedupeAdjacent union intersection": ofItems(false) },
  Iterable: { contains: ofValue(2), "dedupeAdjacent group": ofItems(false) },
  HashSet: { make: ofArguments, fromIterable: ofItems(false), "add has remove": ofValue(2) },
  MutableHashSet: { make: ofArguments, fromIterable: ofItems(false), "add has remove": ofValue(2) },
  HashMap: { make: ofEntries, fromIterable: ofItems(true), "get has remove": ofValue(2), "set modifyAt": ofValue(3) },
  MutableHashMap: {
    make: ofEntries,
    fromIterable: ofItems(true),
    "get has remove": ofValue(2),
    "set modifyAt": ofValue(3)
  }
}

export default defineTransform({
  id: "equality",
  kind: "manual",
  summary: "Reports comparisons of plain objects, which now go by content, and values that print differently",
  rules: {
    ...(Object.assign(
      {},
      ...Object.entries(rows).map(([module, own]) => table(module, own, (rule) => rule))
    ) as Rules<PlainRule>),
    "Utils.structuralRegion": {
      becomes: "What its function gives, since v4 always compares by content",
      example: "Utils.structuralRegion(() => Equal.equals([1], [1]))",
      rewrite(use) {
        const [body, tester] = use.args
        if (body && !tester) return inPlaceOf(use.node, resultOfThunk(body))
        return use.manual({
          message: "v4 always compares by content, and takes no tester.",
          fix: "Compare with an `Equivalence` of your own."
        })
      }
    },
    "Inspectable.toStringUnknown": toStringUnknown
  },
  syntax: [printedValue]
})
