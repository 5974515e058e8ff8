// The function behind an Rpc middleware. In v4 it is given the rest of the request, and runs that itself.
import {
  apiOf,
  call,
  calleeApiOf,
  callOf,
  code,
  type Context,
  descendantsOf,
  frameOf,
  hole,
  isCall,
  isFunction,
  isMember,
  keyOf,
  list,
  type Module,
  moduleOf,
  newLine,
  type Node,
  object,
  parentOf,
  type Part,
  patch,
  perModule,
  rangeOf,
  type Replacement,
  returnsOf,
  rootOf,
  lookUp,
  targetOf,
  textOf,
  unwrap,
  usesOf,
  verbatim,
  constantOf
} from "../../../src/kit/index.js"
import { projectMentions } from "../errors/family.js"
import { parameterName } from "../platform/forms.js"
import { type Middleware, middlewareCalled } from "./middleware-class.js"

interface Site {
  readonly middleware: Middleware
  /** How the code names the middleware. */
  readonly tag: Node
  readonly isClient: boolean
  /** The node is an Effect that gives the function in a way that is not seen. */
  readonly isEffect: boolean
}

const TAKES_FUNCTION = /^(Layer\.succeed|Effect\.provideService|Context\.(make|add))$/
const TAKES_EFFECT = /^(Layer\.(effect|scoped)|Effect\.provideServiceEffect)$/
const CLIENT = "@effect/rpc/RpcMiddleware.layerClient"

const isOf = (node: Node): boolean => isCall(node) && isMember(node.callee) && keyOf(node.callee) === "of"

/** `Effect.fn(function* ...)`, with or without a name. */
const isTraced = (node: Node): boolean =>
  isCall(node) && /^Effect\.fn(Untraced)?$/.test(calleeApiOf(node) ?? calleeApiOf(node.callee) ?? "")

function resultsOf(effect: Node): Array<Node> | undefined {
  const last = isCall(effect) ? effect.arguments.at(-1) : undefined
  const api = calleeApiOf(effect) ?? ""
  if (last && /^Effect\.(gen|map|sync)$/.test(api) && isFunction(last)) return returnsOf(last)
  return last && api === "Effect.succeed" ? [last] : undefined
}

/** The middleware and the value that a call pairs, in any calling style. */
function pairIn(node: Node): ReadonlyArray<Node | undefined> {
  if (!isCall(node)) return []
  if (isOf(node) && isMember(node.callee)) return [node.callee.object, node.arguments[0]]
  if (node.arguments.length > 1) return node.arguments.slice(-2)
  const piped = frameOf(parentOf(node) ?? node, { callingOf: () => undefined, isMethod: () => false })
  return [node.arguments[0], callOf(node)?.arguments[0] ?? (piped?.links[0]?.node === node ? piped.subject : undefined)]
}

const sitesIn = perModule((module: Module) => {
  const sites = new Map<Node, Site>()
  const calls = projectMentions(module.program, /RpcMiddleware/) ? descendantsOf(module.program).filter(isCall) : []
  for (const node of calls) {
    const api = calleeApiOf(node) ?? ""
    const isClient = api === CLIENT
    const isLazy = api === "Layer.sync"
    if (!isOf(node) && !isClient && !isLazy && !TAKES_FUNCTION.test(api) && !TAKES_EFFECT.test(api)) continue
    const [tag, written] = pairIn(node)
    const middleware = tag && written && apiOf(tag) === undefined ? middlewareCalled(tag) : undefined
    if (!tag || !written || !middleware) continue
    const value = unwrap(written)
    const source = unwrap(constantOf(value))
    const isEffect = TAKES_EFFECT.test(api) || (isClient && !isFunction(source) && !isTraced(source))
    const functions = isLazy && isFunction(value) ? returnsOf(value) : isEffect ? resultsOf(value) : [value]
    const site = { middleware, tag, isClient, isEffect: functions === undefined }
    const isElsewhere = (each: Node): boolean =>
      site.isEffect ? /\.of\(/.test(textOf(source)) : isOf(unwrap(constantOf(each)))
    for (const each of functions ?? [value]) if (!isElsewhere(each)) sites.set(unwrap(each), site)
  }
  return sites
})

export const isMiddlewareFunction = (node: Node): boolean => sitesIn(moduleOf(node)).has(node)

export const isImplementedIn = (module: Module, declaration: Node): boolean =>
  [...sitesIn(module).values()].some(({ middleware, isClient }) => middleware.declaration === declaration && !isClient)

/** The service by its own name where that is in scope, or else through the static member that its class keeps. */
function providedAt({ middleware: { provides }, tag }: Site, place: Node): Part | undefined {
  if (!provides) return undefined
  const root = rootOf(provides)
  const here = root.type === "Identifier" ? lookUp(root.name, place, "value") : undefined
  const [declared, seen] = [targetOf(root), here && usesOf(here.id).map(targetOf)[0]]
  const isSame = declared?.kind === "binding" && seen?.kind === "binding" && declared.id === seen.id
  return isSame || moduleOf(provides) === moduleOf(place)
    ? verbatim(textOf(provides))
    : verbatim(`${textOf(tag)}.provides`)
}

/** What runs `effect`, and then the rest. */
function followed(site: Site, place: Node, next: string, effect: Part, isBroken: boolean): Part {
  const service = providedAt(site, place)
  const applied = (name: string, ...args: ReadonlyArray<Part>): Part => code`${name}${list("(", args, ")", isBroken)}`
  if (site.isClient) return applied("Effect.flatMap", effect, next)
  if (site.middleware.wraps) return effect
  if (!site.middleware.isOptional)
    return service
      ? applied("Effect.provideServiceEffect", next, service, effect)
      : applied("Effect.andThen", effect, next)
  const onSuccess = service ? code`(service) => Effect.provideService(${next}, ${service}, service)` : `() => ${next}`
  return applied(
    "Effect.matchEffect",
    effect,
    object([`onFailure: () => ${next}`, code`onSuccess: ${onSuccess}`], true)
  )
}

/** The body of `Effect.fn(name)(function* (options) {...})` as an Effect. */
function generatorOf(traced: Node, fn: Node): Part | undefined {
  if (!isCall(traced) || !isFunction(fn) || !fn.generator || traced.arguments.length > 1) return undefined
  const generator = code`Effect.gen(function* () ${fn.body})`
  return isCall(traced.callee)
    ? code`${generator}.pipe(${call("Effect.withSpan", ...traced.callee.arguments)})`
    : generator
}

interface Signature {
  readonly parameters: Part
  readonly next: string
  readonly edits: ReadonlyArray<Replacement>
}

function signatureOf({ middleware, isClient }: Site, fn: Node): Signature | undefined {
  const [options] = isFunction(fn) ? fn.params : []
  if (options && "typeAnnotation" in options && options.typeAnnotation) return undefined
  const members = options?.type === "ObjectPattern" ? options.properties : undefined
  const own = middleware.wraps && !isClient ? members?.find((member) => keyOf(member) === "next") : undefined
  const next = own && "value" in own ? textOf(own.value) : parameterName(fn, "next")
  const others = members?.filter((member) => member !== own)
  if (isClient) {
    const taken = next === "next" ? next : `next: ${next}`
    const parameters = others ? object([taken, ...others]) : (options ?? `{ ${taken} }`)
    return { parameters, next: options && !others ? `${textOf(options)}.next` : next, edits: [] }
  }
  const reads = middleware.wraps && !members ? usesOf(options).map((name) => parentOf(name) as Node) : []
  if (!reads.every(isMember)) return undefined
  const edits = reads.filter((read) => keyOf(read) === "next").map((read): Replacement => [read, next])
  const rest = own && others ? (others.length > 0 ? [object(others)] : []) : options ? [options] : []
  return { parameters: [next, ...rest.map((each) => [", ", each])], next, edits }
}

function inPlace(site: Site, node: Node): Part | undefined {
  const fn = isCall(node) && isTraced(node) ? node.arguments[0] : node
  const signature = isFunction(fn) && !fn.async ? signatureOf(site, fn) : undefined
  if (!isFunction(fn) || !signature) return undefined
  const { parameters, next, edits } = signature
  const body = edits.length > 0 ? patch(fn.body, edits) : hole(fn.body)
  const then = (effect: Part, source: Node): Part => followed(site, node, next, effect, textOf(source).length > 40)
  if (site.middleware.wraps && !site.isClient) {
    const written = fn.generator
      ? code`function* (${parameters}) ${body}`
      : code`(${parameters}) =>${/=>\s*\n/.test(textOf(fn).slice(0, rangeOf(fn.body).start - rangeOf(fn).start)) ? newLine(1) : " "}${body}`
    return fn === node ? written : patch(node, [[fn, written]])
  }
  if (fn !== node) {
    const effect = generatorOf(node, fn)
    return effect && code`(${parameters}) =>${newLine(1)}${then(effect, fn)}`
  }
  if (fn.body.type === "BlockStatement")
    return code`(${parameters}) => ${patch(
      fn.body,
      returnsOf(fn).map((result): Replacement => [result, then(result, result)])
    )}`
  return code`(${parameters}) =>${newLine(1)}${then(fn.body.type === "ParenthesizedExpression" ? fn.body.expression : fn.body, fn.body)}`
}

/** For a function that is written elsewhere, and keeps v3's parameter. */
function adapted(site: Site, place: Node, guard: Part): Part {
  if (site.isClient) return code`({ next, ...options }) => Effect.flatMap(${guard}(options), next)`
  const source = unwrap(constantOf(place))
  const added = [
    ...(/\bclientId\b/.test(textOf(source)) ? ["clientId: options.client.id"] : []),
    ...(site.middleware.wraps ? ["next"] : [])
  ]
  const options = added.length > 0 ? object(["...options", ...added]) : "options"
  const isNullary = isFunction(source) && source.params.length === 0
  const result = followed(site, place, "next", code`${guard}(${isNullary ? "" : options})`, true)
  return code`(next${isNullary ? "" : ", options"}) =>${newLine(1)}${result}`
}

export function rewriteMiddlewareFunction(node: Node, use: Context): Part | undefined {
  const site = sitesIn(moduleOf(node)).get(node) as Site
  const isWritten = isFunction(node) || isTraced(node)
  const result = site.isEffect
    ? !site.isClient &&
      call("Effect.map", node, code`(guard) => ${verbatim(textOf(site.tag))}.of(${adapted(site, node, "guard")})`)
    : isWritten
      ? inPlace(site, node)
      : adapted(site, node, node)
  return (
    result ||
    use.manual({
      message: "In v4 a middleware is given the rest of the request, and runs that itself.",
      fix: "Write `(next, options) => Effect.provideServiceEffect(next, Service, effect)`, and on a client `({ next, request }) => next(request)`."
    })
  )
}
