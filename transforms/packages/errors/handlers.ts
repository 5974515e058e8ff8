// Handlers that are chosen by tag: `catchTag`, `catchTags`, `tapErrorTag` and `Match.tag`.
import {
  array,
  asValue,
  type Call,
  call,
  calleeApiOf,
  closest,
  code,
  constantValueOf,
  type Context,
  descendantsOf,
  isCall,
  isFunction,
  isLaidOutInLines,
  keyOf,
  list,
  newLine,
  type Node,
  type NodeOf,
  object,
  type Part,
  parentOf,
  patch,
  type Property,
  quoted,
  sequence,
  standingFor,
  textOf,
  unwrap,
  valueOf
} from "../../../src/kit/index.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { homeOf } from "../versions/homes.js"
import { type Family, guardFor, reasonTest, tagOf } from "./family.js"
import { errorsFor, flowThrough } from "./flow.js"

export const BY_TAG = /\.(catchTag|tapErrorTag)$|^Match\.tag$/
export const BY_TAGS = /\.catchTags$|^Match\.(tags|tagsExhaustive|valueTags)$/

function ownReads(family: Family, tag: string, handler: Node): Array<Node> {
  const own = family.members[tag]?.own ?? []
  return isFunction(handler) ? descendantsOf(handler).filter((node) => own.includes(keyOf(node) ?? "")) : []
}

const readsOwnInClosure = (family: Family, tag: string, handler: Node): boolean =>
  ownReads(family, tag, handler).some((read) => closest(read, isFunction) !== handler)

/** `(e) => e.reason === "X" ? recover : Effect.fail(e)` passes on the other members by itself. */
function passesOthersOn(handler: Node): boolean {
  const [error] = isFunction(handler) ? handler.params : []
  if (!isFunction(handler) || error?.type !== "Identifier") return false
  const [first, second] = handler.body.type === "BlockStatement" ? handler.body.body : [unwrap(handler.body)]
  if (first?.type !== "ConditionalExpression" && first?.type !== "IfStatement") return false
  const tests = textOf(first.test).split(/\s*\|\|\s*/)
  const testsReason = (operator: string): boolean =>
    tests.every((test) =>
      new RegExp(`^${error.name.replaceAll("$", "\\$")}\\.reason ${operator} ["']\\w+["'](\\s*&&[^]*)?$`).test(test)
    )
  const failsAgain = (branch: Node | null | undefined): boolean =>
    !!branch && textOf(branch).replace(/^\{?\s*(return\s+)?(\w+\.fail\()?|\)?;?\s*\}?$/g, "") === error.name
  if (testsReason("===")) return failsAgain(first.alternate ?? second)
  return first.test.type === "BinaryExpression" && testsReason("!==") && failsAgain(first.consequent)
}

/** What to do with the members that v3 did not hand to the handler. */
function otherwise(api: string): Part {
  if (api.endsWith("tapErrorTag")) return "Match.orElse(() => Effect.void)"
  return call("Match.orElse", `${/^(Stream|Channel)\./.exec(api)?.[0] ?? "Effect."}fail`)
}

const when = (guard: Part, handler: Part): Part => code`Match.when${list("(", [guard, handler], ")", true)}`

const matching = (...steps: ReadonlyArray<Part>): Part =>
  code`(error) => Match.value(error).pipe${list("(", steps, ")", true)}`

export function retagHandler(family: Family, node: Call, use: Context): Part | undefined {
  // A router's step becomes Effect's, applied to each of its handlers.
  const api = calleeApiOf(node)?.replace("@effect/platform/HttpRouter.", "Effect.") ?? ""
  const isTag = (arg: Node): boolean => typeof constantValueOf(arg) === "string"
  const [handler, written] = [node.arguments.at(-1) as Node, node.arguments.filter(isTag)]
  const subject = isTag(node.arguments[0] as Node) ? [] : node.arguments.slice(0, 1)
  const isOurs = (arg: Node): boolean => Object.hasOwn(family.members, String(constantValueOf(arg)))
  const tags = written.filter(isOurs).map((arg) => String(constantValueOf(arg)))
  const [before, after] = flowThrough(family, node, subject[0])
  const errors = errorsFor(family, tags, before, use)
  if (!errors) return undefined

  const isBroken = isLaidOutInLines(node.arguments[0])
  const [tag = ""] = tags
  const isWhole = errors.tags.every((each) => tags.includes(each))
  const isNarrowing = tags.length === 1 && ownReads(family, tag, handler).length > 0
  const newTags = [...written.filter((arg) => !isOurs(arg)), quoted(tagOf(family))]
  const retagged = (newHandler: Part): Part => {
    if (written.length === 1)
      return patch(node, [
        [node.callee, homeOf(api) ?? api],
        [written[0] as Node, newTags],
        [handler, newHandler]
      ])
    const given = api === "Match.tag" || newTags.length === 1 ? newTags : [array(newTags)]
    return sequence(homeOf(api) ?? api, list("(", [...subject, ...given, newHandler], ")", isBroken))
  }
  if (isWhole && !isNarrowing) return retagged(handler)
  if (api.endsWith("catchTag") && passesOthersOn(handler) && !readsOwnInClosure(family, tag, handler))
    return retagged(handler)
  if (written.length > 1 || (api.startsWith("Layer.") && !isWhole))
    return use.manual({
      message: `"${tag}" is now one of several reasons of "${tagOf(family)}".`,
      fix: `Handle "${tagOf(family)}", and pass on the errors whose \`reason\` is another.`
    })

  const guard = (hasOthers: boolean): Part => guardFor(family, tag, node, hasOthers, isNarrowing)
  if (api === "Match.tag" && !isWhole) return when(guard(errors.hasOthers), handler)
  const holder = parentOf(node)
  const isStep =
    subject.length === 0 &&
    api === calleeApiOf(node) &&
    isCall(holder) &&
    /\bpipe$/.test(textOf(holder.callee).slice(-5))
  // v3's type lost the error here, so v4's must lose the reasons that cannot arrive.
  const mustClose = isWhole && !after?.tags.length
  if (api !== "Effect.catchTag" || (mustClose && !isStep))
    return retagged(matching(when(guard(false), handler), isWhole ? "Match.orElseAbsurd" : otherwise(api)))
  const caught = sequence("Effect.catchIf", list("(", [...subject, guard(errors.hasOthers), handler], ")", true))
  const gap = isCall(holder) && isLaidOutInLines(holder.arguments[0]) ? newLine(0) : " "
  return mustClose ? code`${caught},${gap}Effect.catchTag(${quoted(tagOf(family))}, Effect.die)` : caught
}

/** Two handlers that are expressions of one type become the branches of a condition. */
function asBranches(family: Family, tag: string, [first, second]: ReadonlyArray<Node>): Part | undefined {
  if (first?.type !== "ArrowFunctionExpression" || second?.type !== "ArrowFunctionExpression") return undefined
  const both = [first, second]
  const names = new Set(both.flatMap(({ params }) => params.map(textOf)))
  const [name = "error"] = names
  const [type, otherType] = both.map(({ body }) => knownTypeOf(body)?.text())
  const isPlain = ({ body, params }: NodeOf<"ArrowFunctionExpression">): boolean =>
    body.type !== "BlockStatement" &&
    (params.length > 0 ||
      !textOf(body)
        .match(/[\w$]+/g)
        ?.includes(name))
  if (names.size > 1 || !/^\w+$/.test(name) || !both.every(isPlain) || !type || type !== otherType) return undefined
  if (readsOwnInClosure(family, tag, first)) return undefined
  return code`(${name}) =>${newLine(1)}${reasonTest(family, tag, name)}${newLine(2)}? ${first.body}${newLine(2)}: ${second.body}`
}

export function retagCases(family: Family, cases: NodeOf<"ObjectExpression">, use: Context): Part | undefined {
  const node = parentOf(cases) as Call
  const api = calleeApiOf(node) ?? ""
  const ours = Object.keys(family.members).flatMap((tag) =>
    cases.properties.filter((property): property is Property => keyOf(property) === tag)
  )
  const tags = ours.map((property) => keyOf(property) ?? "")
  const [before] = flowThrough(family, node, node.arguments.length > 1 ? node.arguments[0] : undefined)
  const errors = errorsFor(family, tags, before, use)
  if (!errors) return undefined

  const handlers = ours.map(valueOf)
  const [tag = "", first = cases] = [tags[0], handlers[0]]
  const isWhole = errors.tags.every((each) => tags.includes(each))
  const isNarrowing = (index: number): boolean =>
    ownReads(family, tags[index] ?? "", handlers[index] as Node).length > 0
  const isOne = handlers.every((handler, index) => textOf(handler) === textOf(first) && !isNarrowing(index))
  const passesOn = handlers.length === 1 && passesOthersOn(first) && !readsOwnInClosure(family, tag, first)
  if (!isWhole && !passesOn && api.startsWith("Match."))
    return use.manual({
      message: `"${tag}" is now one of several reasons of "${tagOf(family)}".`,
      fix: `Match it with \`Match.when\` and a test of its \`reason\`.`
    })
  const steps = handlers.map((handler, index) =>
    isWhole && index === handlers.length - 1 && !isNarrowing(index)
      ? call("Match.orElse", asValue(handler))
      : when(guardFor(family, tags[index] ?? "", node, false, isNarrowing(index)), asValue(handler))
  )
  const closing = isWhole ? (isNarrowing(handlers.length - 1) ? ["Match.orElseAbsurd"] : []) : [otherwise(api)]
  const merged =
    (isWhole && isOne) || passesOn
      ? asValue(first)
      : ((isWhole && handlers.length === 2 ? asBranches(family, tag, handlers) : undefined) ??
        matching(...steps, ...closing))
  const place = cases.properties.find((property) => ours.includes(property as Property))
  const entries = cases.properties.flatMap((property): Array<Part> => {
    if (property === place) return [standingFor(property, code`${tagOf(family)}: ${merged}`)]
    return ours.includes(property as Property) ? [] : [property]
  })
  return object(entries, isLaidOutInLines(cases.properties[0]))
}

/** Whether a function is given its error by tag. */
export function isTagHandler(fn: Node): boolean {
  const holder = fn.type === "ObjectMethod" ? fn : parentOf(fn)
  if (isCall(holder)) return BY_TAG.test(calleeApiOf(holder) ?? "")
  const cases = holder && parentOf(holder)
  return cases !== undefined && BY_TAGS.test(calleeApiOf(parentOf(cases)) ?? "")
}
