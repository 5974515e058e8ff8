// v3 gave a handler the services of its group's layer. v4 still does, but its types ask for them with each request.
import {
  type Call,
  calleeApiOf,
  type Context,
  descendantsOf,
  isCall,
  keyOf,
  moduleOf,
  type Node,
  type Type
} from "../../../src/kit/index.js"
import { helperIfFaithful } from "../../effect/helpers/faithful.js"
import { apiOfType, hasTypeId, knownTypeOf } from "../../effect/values/types.js"
import { hasV4Schemas } from "../json/survey.js"
import { argumentsOf, modulesMatching, platformCallOf } from "./names.js"
import { continuationOf, pipelineOf } from "./pipes.js"

const isVague = ({ kind }: Type): boolean => kind === "any" || kind === "unknown"
const resultOfCalling = (fn: Node): Type | undefined => knownTypeOf(fn)?.signatures()[0]?.result()
const isMiddleware = (type: Type): boolean => hasTypeId(type, "TypeId") && hasTypeId(type, "TagTypeId")

/** For schemas that are migrated already, of which the installed v3 makes no sense: each handler's own type still tells. */
function handlerNeedsServices(handler: Node): boolean {
  const isGiven = (service: Type): boolean =>
    service.kind === "never" ||
    /\.(Scope|HttpServerRequest|ParsedSearchParams|RouteContext)$/.test(apiOfType(service) ?? "") ||
    modulesMatching(handler, new RegExp(`provides: ${service.named()?.name.replaceAll("$", "\\$")}\\b`)).length > 0
  const needsNothing = (result: Type): boolean =>
    apiOfType(result) === "Effect.Effect"
      ? result.typeArguments()[2]?.members().every(isGiven) === true
      : !isVague(result) && !hasTypeId(result, "TagTypeId") && (result.has("_tag") || result.has("status"))
  return resultOfCalling(handler)?.members().every(needsNothing) !== true
}

/** Also true if there are no types to tell. */
function needsServices(build: Node): boolean {
  const result = resultOfCalling(build)
  const handlers = result && apiOfType(result) === "Effect.Effect" ? result.typeArguments()[0] : result
  const services = handlers && apiOfType(handlers)?.endsWith("/HttpApiBuilder.Handlers") && handlers.typeArguments()[2]
  if (services && !isVague(services) && !hasV4Schemas(moduleOf(build)))
    return services.members().some((type) => type.kind !== "never" && !isMiddleware(type))
  const each = descendantsOf(build).filter(
    (node): node is Call => isCall(node) && /^handle(Raw)?$/.test(keyOf(node.callee) ?? "")
  )
  return each.length === 0 || each.some(({ arguments: [, handler] }) => !handler || handlerNeedsServices(handler))
}

/** The step that a group's layer needs, if it needs one. */
export function stepForGroup(group: Node, use: Context): string | undefined {
  const build = argumentsOf(group)[2]
  const differs =
    "In v4's types, a service that a handler asks for must be provided with each request, not to this layer."
  return build && needsServices(build) ? helperIfFaithful(use, "provideToHandlers", differs) : undefined
}

/** The `Layer.provide` that a group is piped into first, before which the step can stand. */
export function firstProvision(group: Node): Node | undefined {
  const pipe = platformCallOf(group) === "HttpApiBuilder.group" ? continuationOf(group) : undefined
  const step = pipe && pipelineOf(pipe).steps[0]?.node
  return calleeApiOf(step) === "Layer.provide" ? step : undefined
}
