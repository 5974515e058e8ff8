// In v3 the middleware and errors of a group or an API covered all its endpoints. In v4 they cover those added so far.
import {
  type Advice,
  call,
  type Context,
  definitionOf,
  inTicks,
  isClass,
  isMember,
  type Module,
  type Node,
  outermost,
  parentOf,
  type Part,
  receiver,
  textOf
} from "../../../src/kit/index.js"
import { helperIfFaithful, helperOr } from "../../effect/helpers/faithful.js"
import { projectMentions } from "../errors/family.js"
import {
  adds,
  type Chain,
  chainOf,
  endOfChain,
  type Kind,
  kindBuiltBy,
  lineageOf,
  type Link,
  SETTERS
} from "./chains.js"
import { modulesMatching } from "./names.js"
import { spelledAt, type Want } from "./reach.js"
import { isRenamed, relinked } from "./relink.js"
import { entriesFor, itemsFor, statusIn } from "./responses.js"
import { errorsForEndpoints, isWrittenInPlace, middlewareOf } from "./shared-errors.js"

type Item = Link | { readonly call: Part }

const unguarded = (why: string, fix: string): Advice => ({
  message: `In v4 middleware guards only the endpoints that were added before it. ${why}`,
  fix,
  isUrgent: true
})

/** The middleware that the root of a chain has, and that the chain's own additions would lack. */
const inheritedBy = ({ root, links }: Chain): Array<Node> =>
  links.some(adds) ? middlewareOf(lineageOf(root).links) : []

export const wantedByChains = (module: Module): Array<Want> =>
  ["add", "addHttpApi"]
    .flatMap((name) => module.identifiers.get(name) ?? [])
    .flatMap((name) => (isMember(parentOf(name)) && parentOf(parentOf(name) as Node)) || [])
    .map(endOfChain)
    .filter(kindBuiltBy)
    .flatMap((whole) => inheritedBy(chainOf(whole)).map((tag): Want => [tag, whole]))

function inheritedGuards(use: Context, whole: Node, chain: Chain): Array<Item> {
  const first = chain.links.find(adds)?.call.callee
  const place = isMember(first) ? first.property : whole
  const { isPartial, links } = lineageOf(chain.root)
  if (first && isPartial && projectMentions(whole, /\.middleware\(/)) {
    const why = "What is added here gets none that the value had, and the source does not show whether it had any."
    use.manual(unguarded(why, "Call `.middleware` again after the last `.add`."), place)
  }
  if (first && links.some(({ name }) => name === "addError")) {
    const message = "v4 has no errors for a whole group or API, so what is added here lacks those declared before."
    use.manual({ message, fix: "Add them to the `error` of each endpoint that is added here." }, place)
  }
  return inheritedBy(chain).flatMap((tag) => {
    const name = spelledAt(tag, whole)
    if (name !== undefined) return { call: call("middleware", name) }
    const fix = `Import it, and end this chain with \`.middleware(${textOf(tag)})\`.`
    return use.manual(unguarded(`What is added here is open: it lacks ${inTicks(textOf(tag))}.`, fix), place) ?? []
  })
}

/** Middleware on a value without endpoints does nothing, unless what adds them is seen and repeats it. */
function reportEmpty(use: Context, whole: Node, guard: Link): void {
  const holder = parentOf(outermost(whole))
  const id = holder?.type === "VariableDeclarator" || isClass(holder) ? holder.id : undefined
  const isExtended =
    id?.type === "Identifier" &&
    modulesMatching(whole, new RegExp(`\\b${id.name.replaceAll("$", "\\$")}\\s*\\.\\s*\\w+\\(`)).length > 0
  const { isPartial, links } = lineageOf(whole)
  if (id && !isExtended && !isPartial && !links.some(adds))
    use.manual(unguarded("This value has none yet.", "Move `.middleware` to after the last `.add`."), guard.args[0])
}

function reportOrder(use: Context, { links }: Chain): void {
  const own = middlewareOf(links).map(definitionOf)
  for (const { args } of own.length > 0 ? links.filter(adds) : []) {
    const [endpoint] = args
    if (!endpoint || isWrittenInPlace(endpoint)) continue
    if (middlewareOf(lineageOf(endpoint).links).every((tag) => own.includes(definitionOf(tag)))) continue
    const message = "v3 ran this endpoint's middleware before its group's. v4 runs the group's first."
    use.review(
      { message, fix: "If the order matters, name the group's middleware on the endpoint, before its own." },
      endpoint
    )
  }
}

function sharedErrors(use: Context, errors: ReadonlyArray<Link>): Array<Part> | undefined {
  if (errors.length === 0) return []
  const differs = "v4 declares errors only in the options of an endpoint, and those are not written here."
  const helper = helperOr(use, "addError", { differs })
  const entries = errors.flatMap(({ args: [schema, options] }) =>
    schema ? entriesFor(use, "error", schema, statusIn(options)) : []
  )
  return helper === undefined ? undefined : [call(helper, ...itemsFor(entries))]
}

function errorResponses(use: Context): Array<Part> {
  const differs =
    "v4 answers a request that fails its schema with an empty 400, not an `HttpApiDecodeError`, and a declared error that is thrown with 500."
  return [helperIfFaithful(use, "withErrorResponses", differs) ?? []].flat()
}

/** Also for an endpoint that was made elsewhere. */
export function rewriteBuilder(whole: Node, chain: Chain, kind: Kind, use: Context): Part | undefined {
  const { root, links } = chain
  const setter = links.find(({ name }) => SETTERS.includes(name))
  if (setter && isMember(setter.call.callee)) {
    const message = `v4 has no ${inTicks(setter.name)}: an endpoint gets its schemas when it is made, and this one is made elsewhere.`
    const fix = "Pass `params`, `query`, `headers`, `payload`, `success` and `error` as its third argument there."
    return use.manual({ message, fix }, setter.call.callee.property)
  }
  const end = links.findLastIndex((link) => adds(link) || link.name === "middlewareEndpoints") + 1
  const guards = kind === "endpoint" ? [] : links.filter(({ name }) => name === "middleware")
  const inherited = kind === "endpoint" ? [] : inheritedGuards(use, whole, chain)
  const errors = links.filter(({ name }) => name === "addError")
  const left = kind === "group" && errorsForEndpoints(chain).length > 0 ? [] : sharedErrors(use, errors)
  const steps = [
    ...(left ?? []),
    ...(kind === "api" && links.some(({ name }) => name === "add") ? errorResponses(use) : [])
  ]
  if (guards[0]) reportEmpty(use, whole, guards[0])
  if (kind === "group") reportOrder(use, chain)
  if (kind === "api" && guards[0]) {
    const message =
      "v3 also ran an API's middleware for paths that match no endpoint. v4 answers those with 404 at once."
    use.review(
      { message, fix: "If it must see every request, use `HttpRouter.middleware` with `global: true`." },
      guards[0].args[0]
    )
  }

  // v3 ran the middleware of `middlewareEndpoints` before the group's, as v4 does with one that is named later.
  const earlyGuards = guards.flatMap(({ args: [tag] }) => {
    const name = tag && spelledAt(tag, whole)
    return name ? { call: call("middleware", name) } : []
  })
  const stays = (link: Link): boolean => !left || !errors.includes(link)
  const [before, after] = [links.slice(0, end).filter(stays), links.slice(end).filter(stays)]
  const items: Array<Item> = [
    ...before.flatMap((link) =>
      guards.includes(link) ? [] : link.name === "middlewareEndpoints" ? [...earlyGuards, link] : link
    ),
    ...inherited,
    ...(links[end - 1]?.name === "middlewareEndpoints" && earlyGuards.length === guards.length
      ? []
      : before.filter((link) => guards.includes(link))),
    ...after,
    ...(steps.length > 0 ? [{ call: call("pipe", ...steps) }] : [])
  ]
  const isSame =
    items.length === links.length && links.every((link, index) => link === items[index] && !isRenamed(link))
  return isSame ? undefined : relinked(whole, receiver(root), items)
}
