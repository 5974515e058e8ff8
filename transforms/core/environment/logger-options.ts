// What a logger is given. v4 passes the fiber, where v3 passed its id, annotations and spans.
import {
  annotationOf,
  apiOf,
  calleeApiOf,
  code,
  type Context,
  descendantsOf,
  importsApi,
  isCall,
  isFunction,
  isMember,
  keyOf,
  moduleOf,
  type Node,
  type NodeOf,
  onSyntax,
  parentOf,
  type Part,
  patch,
  perModule,
  type SyntaxRule,
  textOf,
  usesOf,
  verbatim
} from "../../../src/kit/index.js"
import { freeName } from "../plain/duals.js"
import { settingOf } from "./fiber-settings.js"
import { inPlaceOf } from "./forms.js"
import { dropping } from "./properties.js"

const MOVED = ["annotations", "spans", "fiberId", "context"]

/** A node, and what it becomes. Nothing, if v4 has no form for it. */
type Change = readonly [Node, Part | undefined]

const holderOf = (node: Node): Node => parentOf(node) as Node
const isCallOf = (node: Node, names: RegExp): boolean => isCall(node) && names.test(textOf(node.callee))

/** The parameter with the options, if `fn` is the function of a logger. */
export function optionsOf(fn: Node): Node | undefined {
  const [options] = isFunction(fn) ? fn.params : []
  const type = options && annotationOf(options)
  const declarator = parentOf(fn)
  const name = declarator?.type === "VariableDeclarator" ? declarator.id : "id" in fn ? fn.id : undefined
  const isTyped = type?.type === "TSTypeReference" && apiOf(type.typeName) === "Logger.Logger.Options"
  const isGiven =
    options && [fn, ...usesOf(name ?? undefined)].some((each) => calleeApiOf(parentOf(each)) === "Logger.make")
  return isTyped || isGiven ? options : undefined
}

/** `FiberRefs.get` gives nothing for a FiberRef that was never set, and the Context always is. */
function settingRead(refs: Node, fiber: Part): Change {
  const holder = holderOf(refs)
  const [first, ref] = isCall(holder) ? holder.arguments : []
  const api = first === refs ? calleeApiOf(holder) : undefined
  if (ref && api === "FiberRefs.getOrDefault") return [holder, settingOf(fiber, ref)]
  const isContext = ref && api === "FiberRefs.get" && apiOf(ref) === "FiberRef.currentContext"
  return isContext ? [holder, code`Option.some(${settingOf(fiber, ref)})`] : [refs, undefined]
}

/** One read of an option, as a read of the fiber. */
function reading(key: string, read: Node, fiber: Part): Change {
  const holder = holderOf(read)
  const placed = (part: Part): Change =>
    holder.type === "ObjectProperty" && holder.shorthand ? [holder, [`${key}: `, part]] : [read, part]
  if (key === "fiberId") return isMember(holder) && keyOf(holder) === "id" ? [read, fiber] : placed(code`${fiber}.id`)
  if (key === "annotations") {
    const record = code`${fiber}.getRef(References.CurrentLogAnnotations)`
    const taker = /^HashMap\.(toEntries|entries)$/.test(calleeApiOf(holder) ?? "") ? holderOf(holder) : holder
    if (!isCallOf(taker, /^Object\.fromEntries$/)) return placed(code`HashMap.fromIterable(Object.entries(${record}))`)
    return [
      taker,
      holderOf(taker).type === "ArrowFunctionExpression" ? code`({ ...${record} })` : code`{ ...${record} }`
    ]
  }
  if (key === "context") return settingRead(read, fiber)
  const spans = code`${fiber}.getRef(References.CurrentLogSpans).map(([label, startTime]) => ({ label, startTime }))`
  if (calleeApiOf(holder) === "List.toArray") return [holder, spans]
  const test = /^List\.is(Cons|Nil)$/.exec(calleeApiOf(holder) ?? "")?.[1]
  if (test)
    return [
      holder,
      inPlaceOf(holder, code`${fiber}.getRef(References.CurrentLogSpans).length ${test === "Cons" ? ">" : "==="} 0`)
    ]
  const isIterated = /^(SpreadElement|ForOfStatement)$/.test(holder.type) || isCallOf(holder, /\.from(Iterable)?$/)
  if (isIterated) return [read, spans]
  // A List becomes a Chunk, which has none of its members but `pipe`.
  return isMember(holder) && keyOf(holder) !== "pipe" ? [read, undefined] : placed(code`Chunk.fromIterable(${spans})`)
}

function inPattern(pattern: NodeOf<"ObjectPattern">, fn: Node): Array<Change> {
  const moved = pattern.properties.filter((each) => each.type === "ObjectProperty" && MOVED.includes(keyOf(each) ?? ""))
  const [first, ...others] = moved as Array<NodeOf<"ObjectProperty">>
  if (!first) return []
  if (![first, ...others].every(({ shorthand }) => shorthand)) return [[pattern, undefined]]
  const fiber = freeName(fn, "fiber")
  const reads = [first, ...others].flatMap((each) =>
    usesOf(each.value).map((read) => reading(keyOf(each) ?? "", read, fiber))
  )
  const lost = reads.filter(([, part]) => part === undefined)
  const dropped = dropping(
    pattern,
    others.map((each) => keyOf(each) ?? "")
  )
  return lost.length > 0
    ? lost
    : [[pattern, patch(pattern, [[first, fiber === "fiber" ? fiber : `fiber: ${fiber}`], ...dropped])], ...reads]
}

function changesFor(fn: Node): Array<Change> {
  const options = optionsOf(fn)
  if (options?.type !== "Identifier") return options?.type === "ObjectPattern" ? inPattern(options, fn) : []
  return usesOf(options)
    .map(holderOf)
    .flatMap((holder): Array<Change> => {
      if (holder.type === "VariableDeclarator" && holder.id.type === "ObjectPattern") return inPattern(holder.id, fn)
      const key = isMember(holder) ? (keyOf(holder) ?? "") : ""
      return MOVED.includes(key) ? [reading(key, holder, verbatim(`${options.name}.fiber`))] : []
    })
}

const changesIn = perModule(
  (module) =>
    new Map(
      importsApi(module, /^(Logger\b|$)/) ? descendantsOf(module.program).filter(isFunction).flatMap(changesFor) : []
    )
)

// A rule for each node, so that the calls around a read stay whole for their own rules.
const rule = {
  api: "Logger.make",
  becomes: "The same, reading annotations, spans and the id from the `fiber` that it is given",
  isCertain: true,
  when: (node: Node): boolean => changesIn(moduleOf(node)).has(node),
  rewrite: (node: Node, use: Context): Part | undefined =>
    changesIn(moduleOf(node)).get(node) ??
    use.manual({
      message: "v4 gives a logger its `fiber`, in place of `annotations`, `spans`, `fiberId` and `context`.",
      fix: "Read `fiber.id`, or `fiber.getRef` of `References.CurrentLogAnnotations`, `References.CurrentLogSpans` or any other reference."
    })
}

export const loggerOptions: ReadonlyArray<SyntaxRule> = [
  onSyntax(["ObjectPattern", "Identifier"], {
    ...rule,
    when: (node) => (node.type === "ObjectPattern" || MOVED.includes(node.name)) && rule.when(node)
  }),
  onSyntax(["CallExpression", "MemberExpression", "ObjectProperty"], {
    ...rule,
    keys: [...MOVED, "fromEntries", "toArray", "isCons", "isNil", "get", "getOrDefault"]
  })
]
