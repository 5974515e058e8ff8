// The pipe behind a flag or an argument, where steps are added or change places.
import {
  call,
  calleeApiOf,
  callOf,
  constantValueOf,
  type Context,
  expectedTypeOf,
  type Frame,
  isMember,
  keyOf,
  type Link,
  mentions,
  moduleOf,
  type Node,
  parentOf,
  type Part,
  standingFor,
  unwrap,
  usesOf
} from "../../../src/kit/index.js"
import { helperOr } from "../../effect/helpers/faithful.js"
import { chainBehind, chainEnd, pipeAt, pipedThrough, stepName } from "./chains.js"
import { ARGUMENT, built, constructors, FLAG } from "./constructors.js"

const DESCRIBES = /^with(Alias|Description|PseudoName)$/
const FALLS_BACK = /^withFallback/
const REPEATS = /^(repeated|atLeast|atMost|between)$/
const MUTATES = /^(push|pop|shift|unshift|splice|sort|reverse|fill)$/

export const moduleFor = (api = ""): string => (api.includes("Args") ? ARGUMENT : FLAG)

/** The places where the code names the parsed value. `undefined` if they are in other files. */
function readsOf(parameter: Node): Array<Node> | undefined {
  const holder = parentOf(chainEnd(parameter))
  const places =
    holder?.type === "VariableDeclarator" ? usesOf(holder.id).map((use) => parentOf(chainEnd(use))) : [holder]
  const keys = places.flatMap((place) => (place?.type === "ObjectProperty" ? (keyOf(place) ?? []) : []))
  const names = keys.flatMap((key) => moduleOf(parameter).identifiers.get(key) ?? [])
  const reads = names.map((name) => {
    const above = parentOf(name)
    return isMember(above) && above.property === name ? above : name
  })
  return keys.length > 0 ? reads : undefined
}

/** v3 typed the values as a mutable array, and as a non-empty one if one is required. Most code needs neither. */
export function retyping(link: Link, parameter: Node, use: Context): Array<Part> {
  if (!REPEATS.test(stepName(link))) return []
  const reads = readsOf(parameter)
  const asksFor = (key: string): boolean => reads?.some((read) => expectedTypeOf(read)?.apparent().has(key)) ?? true
  const membersRead = (reads ?? []).flatMap((read) => {
    const above = parentOf(read)
    if (above?.type === "VariableDeclarator" && above.id.type === "ArrayPattern") return "0"
    return isMember(above) && above.object === read && (keyOf(above) === "0" || callOf(above))
      ? (keyOf(above) ?? [])
      : []
  })
  const isRequired = /^(atLeast|between)$/.test(stepName(link)) && Number(constantValueOf(link.args[0])) > 0
  const map = `${moduleFor(link.api)}.map`
  if (isRequired && (membersRead.includes("0") || asksFor("0"))) {
    const helper = helperOr(use, "nonEmpty", { differs: "v4 does not type the values as non-empty." })
    return helper === undefined ? [] : [call(map, helper)]
  }
  return membersRead.some((key) => MUTATES.test(key)) || asksFor("push") ? [`${map}((values) => [...values])`] : []
}

/** v3 asked a fallback before a default, wherever they stood. The index of the default that stands before a fallback. */
function defaultBefore(links: ReadonlyArray<Link>, index: number): number {
  const earlier = links
    .slice(0, index)
    .findLastIndex((link) => !DESCRIBES.test(stepName(link)) && !FALLS_BACK.test(stepName(link)))
  const link = links[earlier]
  return link && /^(withDefault|optional)$/.test(stepName(link)) ? earlier : -1
}

/** A fallback whose subject has a default that this pipe cannot move. */
export function hidesFallback({ subject, links }: Frame, callee: Node): boolean {
  const before = chainBehind(subject)
  const all = [...before.links, ...links]
  const index = all.findIndex((link) => link.callee === callee)
  const isOwn =
    links.length > 0 && unwrap(subject) === before.source && pipeAt(parentOf(links[0]?.node as Node) as Node)
  const place = defaultBefore(all, index)
  if (place >= 0) return place < before.links.length
  const isDirect = all
    .slice(0, index)
    .every((link) => DESCRIBES.test(stepName(link)) || FALLS_BACK.test(stepName(link)))
  return isDirect && !isOwn && calleeApiOf(before.source)?.endsWith("Options.boolean") === true
}

export function isParameterPipe(node: Node): boolean {
  const frame = mentions(node, "@effect/cli") ? pipeAt(node) : undefined
  if (!frame) return false
  const isBuiltHere = /\.(boolean|keyValueMap|file|directory|path|fileText|fileContent)$/.test(
    calleeApiOf(unwrap(frame.subject)) ?? ""
  )
  const isAffected = (link: Link): boolean => REPEATS.test(stepName(link)) || FALLS_BACK.test(stepName(link))
  return (isBuiltHere && (calleeApiOf(unwrap(frame.subject)) ?? "") in constructors) || frame.links.some(isAffected)
}

export function rewriteParameterPipe(node: Node, use: Context): Part | undefined {
  const frame = pipeAt(node) as Frame
  const { links, subject } = frame
  const isConstructor = (calleeApiOf(unwrap(subject)) ?? "") in constructors
  const start = isConstructor ? built(unwrap(subject), use) : undefined
  if (isConstructor && !start) return undefined
  const steps: Array<Array<Part>> = links.map((link) => [
    standingFor(link.node, link.node),
    ...retyping(link, node, use)
  ])
  const lastFallback = links.findLastIndex((link) => FALLS_BACK.test(stepName(link)))
  const moved = lastFallback < 0 ? -1 : defaultBefore(links, lastFallback)
  const early = links[moved]
  if (early) {
    const module = moduleFor(early.api)
    const isOptional = stepName(early) === "optional"
    steps[lastFallback]?.push(...(isOptional ? [`${module}.withDefault(Option.none())`] : (steps[moved] ?? [])))
    steps[moved] = isOptional ? [`${module}.map(Option.some)`] : []
  }
  if (start?.absent !== undefined) {
    const first = links.findIndex((link) => !DESCRIBES.test(stepName(link)) && !FALLS_BACK.test(stepName(link)))
    const own = links[first]
    const isThere = own && stepName(own) === "withDefault" && constantValueOf(own.args[0]) === start.absent
    if (!isThere) steps.splice(own ? first : steps.length, 0, [`${FLAG}.withDefault(${start.absent})`])
  }
  const all = [...(start?.steps ?? []), ...steps.flat()]
  const isSame = !early && start?.absent === undefined && !start?.steps && all.length === links.length
  return isSame ? undefined : pipedThrough(start?.head ?? subject, all, frame)
}
