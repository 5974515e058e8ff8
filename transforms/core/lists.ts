// A Chunk is what v4 has nearest to a List: immutable, cheap to prepend to, and with `pipe`.
import {
  annotationOf,
  apiOf,
  code,
  defineTransform,
  definitionOf,
  importsApi,
  isFunction,
  isMember,
  keyOf,
  leftForAPerson,
  literalOf,
  type Member,
  mentions,
  moduleOf,
  type Node,
  type NodeOf,
  onSyntax,
  originOf,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  receiver,
  table,
  typeOf,
  unwrap,
  type Use,
  withName
} from "../../src/kit/index.js"
import { destructured } from "../effect/values/tags.js"
import { apiOfType, knownTypeOf } from "../effect/values/types.js"
import { expansion } from "./effects/rows.js"
import { lastApiOf } from "./environment/kinds.js"
import { flipping, givingResult, sorting } from "./plain/callbacks.js"
import { dualOf, freeName, outOfSight } from "./plain/duals.js"
import { templateRule } from "./streaming/calls.js"
import { isStable } from "./streaming/template.js"

const printed = 'A Chunk prints, and turns into JSON, with the `_id` "Chunk".'

const noted = (rule: PlainRule): PlainRule => ({
  ...rule,
  differs: printed,
  rewrite(use) {
    use.note("lists-as-chunks")
    return rule.rewrite(use)
  }
})

const named = (to: string): PlainRule => ({ becomes: `\`${to}\``, rewrite: (use) => withName(use, to) })
const same = (_: unknown, api: string): PlainRule => named(api.replace("List", "Chunk"))

/** `fn`, kept from the index that a Chunk passes after the `count` arguments that a List did. */
function withoutIndex(fn: Node, count: number): Part {
  const source = definitionOf(fn)
  const taken = isFunction(source) ? source.params : typeOf(fn)?.signatures()[0]?.parameters()
  const hasRest = !isFunction(source) || source.params.some(({ type }) => type === "RestElement")
  const isOwn = apiOf(fn) !== undefined || !isMember(unwrap(fn))
  if (taken && taken.length <= count && (isFunction(source) ? !hasRest : isOwn)) return fn
  const names = ["result", "item"]
    .slice(-count)
    .map((name) => freeName(fn, name))
    .join(", ")
  return code`(${names}) => ${receiver(fn)}(${names})`
}

const withCallback = (to: string, arity: number, adapt: (fn: Node) => Part): PlainRule => ({
  becomes: `\`${to}\``,
  rewrite(use) {
    const fn = dualOf(use, arity)?.args.at(-1)
    if (!fn) return outOfSight(use, `\`${to}\``)
    return patch(use.node, [
      [use.callee, to],
      [fn, adapt(fn)]
    ])
  }
})

const visiting = (count: number, api: string): PlainRule =>
  withCallback(api.replace("List", "Chunk"), count + 1, (fn) => withoutIndex(fn, count))

/** A Chunk shares the array that it is made of, where a List copied it. */
function fromIterable(use: Use): Part | undefined {
  const [items] = use.args
  const isFresh = items?.type === "ArrayExpression" || items?.type === "NewExpression"
  return isFresh ? withName(use, "Chunk.fromIterable") : expansion(1, "Chunk.fromIterable([...$0])").rewrite(use)
}

const cons: PlainRule = {
  becomes: "`Chunk.prepend(tail, head)`",
  rewrite: (use) =>
    templateRule(use.args.some(isStable) ? "Chunk.prepend($2, $1)" : "Chunk.appendAll(Chunk.of($1), $2)").rewrite(use)
}

/** `Chunk.isEmpty` narrows nothing, which matters only where a non-empty list is asked for. */
const emptiness = (node: Node): string => (mentions(node, /\bCons</) ? "!Chunk.isNonEmpty($0)" : "Chunk.isEmpty($0)")

const isNil: PlainRule = {
  becomes: "`Chunk.isEmpty`",
  rewrite: (use) => (use.isCalled ? expansion(1, emptiness(use.node)).rewrite(use) : withName(use, "Chunk.isEmpty"))
}

const rules = {
  ...table("List", { "empty of make size head last tail reverse compact map take drop splitAt": 0 }, same),
  ...table("List", { "append appendAll prepend prependAll toArray": 0 }, same),
  ...table("List", { "every some filter findFirst flatMap forEach": 1, "reduce reduceRight": 2 }, visiting),
  ...table(
    "List",
    {
      nil: named("Chunk.empty"),
      isList: named("Chunk.isChunk"),
      isCons: named("Chunk.isNonEmpty"),
      getEquivalence: named("Chunk.makeEquivalence"),
      unsafeHead: named("Chunk.headUnsafe"),
      unsafeLast: named("Chunk.lastUnsafe"),
      unsafeTail: expansion(1, "Option.getOrThrow(Chunk.tail($0))"),
      toChunk: named("Chunk.fromIterable"),
      prependAllReversed: expansion(2, "Chunk.prependAll($0, Chunk.reverse($1))"),
      filterMap: withCallback("Chunk.filterMap", 2, givingResult),
      partition: withCallback("Chunk.partition", 2, (fn) => sorting(fn, true)),
      partitionMap: withCallback("Chunk.partition", 2, flipping),
      fromIterable: { becomes: "`Chunk.fromIterable`, of a copy", rewrite: fromIterable },
      cons,
      isNil
    },
    (rule: PlainRule) => rule
  )
}

const LIST = /^List\.(List|Cons|Nil)$/
const GIVES_A_LIST = /^List\.(nil|empty|of|make|cons|fromIterable|(ap|pre)pend\w*|map|filter\w*|reverse|take|drop)$/

/** `undefined` if there is no telling. */
function isList(node: Node): boolean | undefined {
  const members = knownTypeOf(node)?.apparent().members()
  if (members) return members.some((each) => LIST.test(apiOfType(each) ?? ""))
  const written = annotationOf(node) ?? definitionOf(originOf(node)?.widenedTo ?? node)
  if (written.type === "TSTypeReference" && LIST.test(apiOf(written.typeName) ?? "")) return true
  if (GIVES_A_LIST.test(lastApiOf(node) ?? "")) return true
  return importsApi(moduleOf(node), /^List\b/) ? undefined : false
}

const cells = {
  message: "A List becomes a Chunk, which has no `_tag`, `head` or `tail`.",
  fix: "If this is a List, use `Chunk.isNonEmpty`, `Chunk.headNonEmpty` and `Chunk.tailNonEmpty`."
}

function cell(read: Member): Part | undefined {
  if (read.type === "OptionalMemberExpression" || !isList(read.object)) return undefined
  return keyOf(read) === "head" ? code`Chunk.headUnsafe(${read.object})` : code`Chunk.drop(${read.object}, 1)`
}

function tagTest(test: NodeOf<"BinaryExpression">): { readonly list: Node; readonly isCons: boolean } | undefined {
  const [read, tag] = isMember(test.left) ? [test.left, literalOf(test.right)] : [test.right, literalOf(test.left)]
  const isTest = /^[!=]==?$/.test(test.operator) && (tag === "Cons" || tag === "Nil")
  return isTest && read.type === "MemberExpression" && keyOf(read) === "_tag"
    ? { list: read.object, isCons: (tag === "Cons") === test.operator.startsWith("=") }
    : undefined
}

const mayHaveLists = (node: Node): boolean => mentions(node, /\bList\b|["'](Cons|Nil)["']/)

export default defineTransform({
  id: "lists",
  kind: "removed",
  summary: "A List becomes a Chunk, and a LogSpan a plain object",
  rules: {
    ...Object.fromEntries(Object.entries(rules).map(([api, rule]) => [api, noted(rule)])),
    "LogSpan.make": {
      becomes: "`{ label, startTime }`",
      rewrite: (use) => {
        const isBody = /^(ArrowFunctionExpression|ExpressionStatement)$/.test(parentOf(use.node)?.type ?? "")
        return templateRule(isBody ? "({ label: $1, startTime: $2 })" : "{ label: $1, startTime: $2 }").rewrite(use)
      }
    }
  },
  types: {
    ...table("List", { List: "Chunk.Chunk", Cons: "Chunk.NonEmptyChunk" }, (to) => noted(named(to))),
    ...table("List.List", { "Infer With OrNonEmpty AndNonEmpty": 0 }, (_, api) =>
      named(api.replaceAll("List", "Chunk"))
    ),
    "List.Nil": leftForAPerson({ message: "v4 has no type for an empty Chunk.", fix: "Use `Chunk.Chunk`." }),
    "LogSpan.LogSpan": {
      becomes: "`{ readonly label: string; readonly startTime: number }`",
      rewrite: (use) =>
        use.node.type === "TSExpressionWithTypeArguments"
          ? undefined
          : "{ readonly label: string; readonly startTime: number }"
    }
  },
  syntax: [
    onSyntax(["BinaryExpression"], {
      api: "member of a List",
      becomes: '`Chunk.isNonEmpty(list)` for `list._tag === "Cons"`',
      isCertain: true,
      when: (test) => tagTest(test) !== undefined,
      rewrite(test) {
        const { list, isCons } = tagTest(test) ?? {}
        if (!list || !isList(list)) return undefined
        const [before = "", after = ""] = (isCons ? "Chunk.isNonEmpty($0)" : emptiness(test)).split("$0")
        return [before, list, after]
      }
    }),
    onSyntax(["MemberExpression", "OptionalMemberExpression"], {
      api: "member of a List",
      becomes: "`Chunk.headUnsafe(list)` for `list.head`, and `Chunk.drop(list, 1)` for `list.tail`",
      isCertain: true,
      keys: ["head", "tail", "_tag"],
      when: (read) => mayHaveLists(read) && apiOf(read.object) === undefined,
      rewrite(read, use) {
        const isTag = keyOf(read) === "_tag"
        const result = isTag ? undefined : cell(read)
        const verdict = isList(read.object)
        const isTested = mentions(read, /["'](Cons|Nil)["']/)
        if (!result && (verdict ?? (!isTag || isTested))) use.manual(cells)
        return result
      }
    }),
    onSyntax(["ObjectProperty"], {
      api: "member of a List",
      becomes: "A `manual` finding where it is destructured",
      keys: ["head", "tail", "_tag"],
      within: ["ObjectPattern"],
      when: mayHaveLists,
      rewrite: (property, use) => (isList(destructured(property)) ? use.manual(cells) : undefined)
    })
  ]
})
