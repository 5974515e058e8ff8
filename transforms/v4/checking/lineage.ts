// The steps that made a schema, across names and files. A project may be part way through, so v4's names appear too.
import {
  apiOf,
  constantOf,
  definitionOf,
  descendantsOf,
  frameOf,
  isCall,
  isClass,
  isMember,
  isUnrelated,
  isVariable,
  keyOf,
  type Link,
  linkOf,
  type Node,
  type OperatorUse,
  originOf,
  outermost,
  parentOf,
  perNode,
  unwrap
} from "../../../src/kit/index.js"
import { FILTERS } from "../../effect/shapes/api-shapes.js"
import { operators } from "../../effect/shapes/operator-shapes.js"

/** `minLength` for `Schema.minLength`, a helper or a method of that name. */
export const nameOf = ({ api }: Pick<Link, "api">): string => /^[Ss]chema(?:Compat)?\.(\w+)$/.exec(api ?? "")?.[1] ?? ""

const vocabulary: Parameters<typeof frameOf>[1] = {
  callingOf(api) {
    const name = nameOf({ api })
    if (Object.hasOwn(operators, name)) return { dataFirst: operators[name]?.dataFirst ?? Infinity }
    return FILTERS.test(name) ? "curried" : undefined
  },
  isMethod: (name) => /^(annotations|annotate|check)$/.test(name)
}

/** A stored step as what it was made by, and a `.check(a, b)` as its checks. */
function opened(link: Link): Array<Link> {
  if (/^(check|checkAlways)$/.test(nameOf(link))) return link.args.map(linkOf).flatMap(opened)
  if (nameOf(link) === "withMessage" && link.args[0]) return opened(linkOf(link.args[0]))
  if (isMember(link.callee) && keyOf(link.callee) === "abort") return opened(linkOf(link.callee.object))
  return [link.api === undefined ? linkOf(constantOf(link.node)) : link]
}

const stepsTo = perNode((node): ReadonlyArray<Link> => {
  const source = unwrap(constantOf(node))
  if (isClass(source) && source.superClass) return lineageOf(source.superClass)
  const frame = frameOf(source, vocabulary)
  return frame ? [...lineageOf(frame.subject), ...frame.links.flatMap(opened)] : [linkOf(source)]
})

/** Oldest first. The first is the schema that it all starts from. */
export const lineageOf = (node: Node | undefined): ReadonlyArray<Link> => (node && stepsTo(node)) ?? []

export const lineageBefore = ({ start, leading }: Pick<OperatorUse, "start" | "leading">): ReadonlyArray<Link> => [
  ...lineageOf(start),
  ...leading.flatMap(opened)
]

export interface Application extends Pick<OperatorUse, "start" | "leading"> {
  readonly link: Link
}

/** Each operator that a call applies, in any calling style, with what leads to its subject. */
export function applicationsIn(call: Node): Array<Application> {
  const frame = frameOf(call, vocabulary)
  return frame?.links.map((link, index) => ({ link, start: frame.subject, leading: frame.links.slice(0, index) })) ?? []
}

const CHECK = /^(filter|refine|makeFilter|fromBrands?|is[A-Z]\w+)$/
const KEEPS_CHECKS = /^(annotations|annotate|annotateEncoded|brand|ownMessage|overrideMessage|rejectNaN|stopOnFailure)$/
const CHECKED_BUILT_IN =
  /^(NonEmptyString|NonEmptyTrimmedString|Trimmed|Char|UUID|ULID|Int|Finite|Natural|NonNegativeInt|(Non)?(Positive|Negative))$/

export const isCheck = (link: Link): boolean =>
  CHECK.test(nameOf(link)) || FILTERS.test(nameOf(link)) || CHECKED_BUILT_IN.test(nameOf(link))

/** The checks among `links`, up to the first step that changes the value. */
export function leadingChecks(links: ReadonlyArray<Link>): Array<Link> {
  const end = links.findIndex((link) => !isCheck(link) && !KEEPS_CHECKS.test(nameOf(link)))
  return links.slice(0, end < 0 ? undefined : end).filter(isCheck)
}

/** The checks that the decoded value has passed, nearest first, with those of a conversion's target. */
export function finalChecks(lineage: ReadonlyArray<Link>, depth = 0): Array<Link> {
  const step = lineage.findLast((link) => !isCheck(link) && !KEEPS_CHECKS.test(nameOf(link)))
  const target = step && /^(transform(OrFail)?|compose|decodeTo)$/.test(nameOf(step)) ? step.args[0] : undefined
  const inherited = target && depth < 10 ? finalChecks(lineageOf(target), depth + 1) : []
  return [...leadingChecks(lineage.toReversed()), ...inherited]
}

export const isTemplate = (lineage: ReadonlyArray<Link>): boolean => lineage[0]?.api === "Schema.TemplateLiteral"

/** A template literal with no check or conversion after it. */
export const isBareTemplate = (lineage: ReadonlyArray<Link>): boolean =>
  isTemplate(lineage) && lineage.slice(1).every((link) => KEEPS_CHECKS.test(nameOf(link)))

/** The operators that are applied to an expression where it stands, nearest first. */
export function appliedTo(schema: Node): Array<Link> {
  const holder = parentOf(outermost(schema))
  const call = isMember(holder) ? parentOf(holder) : holder
  const applications = isCall(call) ? applicationsIn(call) : []
  const start = applications[0]?.start
  return call && start && unwrap(start) === unwrap(schema)
    ? [...applications.map(({ link }) => link), ...appliedTo(call)]
    : []
}

const madeFrom = perNode((root): { readonly calls: Array<Node>; readonly sources: Array<Node> } => {
  const nodes = descendantsOf(root, (node) => !node.type.startsWith("TSType"))
  const isName = (node: Node): boolean => (node.type === "Identifier" ? isVariable(node) : isMember(node))
  return {
    calls: nodes.filter(isCall),
    sources: nodes.flatMap((node) =>
      isName(node) && !isUnrelated(node) && apiOf(node) === undefined ? (originOf(node)?.node ?? []) : []
    )
  }
})

/** Every call in the code that makes a schema, its parts and its callbacks. */
export function callsBehind(schema: Node | undefined): Array<Node> {
  const seen = new Set(schema ? [schema, definitionOf(schema)] : [])
  for (const node of seen) for (const source of madeFrom(node)?.sources ?? []) seen.add(source)
  return [...seen].flatMap((node) => madeFrom(node)?.calls ?? [])
}
