// The layers of an API: its own, its global middleware, and those that publish its documentation.
import {
  type Advice,
  annotationOf,
  call,
  code,
  type Context,
  definitionOf,
  inTicks,
  isFunction,
  keyOf,
  type Module,
  type Node,
  objectLiteral,
  parentOf,
  type Part,
  propertyOf,
  textOf,
  type Use,
  valueOf,
  withName
} from "../../../src/kit/index.js"
import { apiServedAround } from "./layer-graph.js"
import { callsIn, callsInProject, platformCallOf } from "./names.js"
import { spelledAt, type Want } from "./reach.js"
import { guardsOf, reportUnguardedGroups } from "./api-guards.js"

export const publishedDocument: Advice = {
  message:
    "The OpenAPI document changes: schemas get other names and forms, an optional field may gain `null`, and a number may gain three strings.",
  fix: "Compare the document before and after, and regenerate the clients that are made from it."
}

const scopesAround = (place: Node): Array<Node> => {
  const holder = parentOf(place)
  return holder && /Expression$|Element$/.test(holder.type) ? [holder, ...scopesAround(holder)] : []
}

const apiFor = (place: Node): Node | undefined => apiServedAround(place, scopesAround(place))

const DOCUMENTATION = [
  "HttpApiSwagger.layer",
  "HttpApiScalar.layer",
  "HttpApiScalar.layerCdn",
  "HttpApiBuilder.middlewareOpenApi"
]

export const wantedByDocumentation = (module: Module): Array<Want> =>
  DOCUMENTATION.flatMap((api) => callsIn(module, api)).flatMap((place): Array<Want> => {
    const api = apiFor(place)
    return api ? [[api, place]] : []
  })

/** In v3 every route of the API's router was behind the API's middleware. */
export function reportUnguardedRoute(use: Context, api: Node | undefined = apiFor(use.node)): void {
  const served = api
    ? [api]
    : callsInProject(use.node, "HttpApiBuilder.api").flatMap((each) => each.arguments.slice(0, 1))
  const names = served.flatMap(guardsOf).map((guard) => inTicks(textOf(guard)))
  if (names.length > 0)
    use.manual({
      message: `In v3 the API's middleware (${names.join(", ")}) also ran for this route. In v4 it does not, so the route is open.`,
      fix: "If it must stay guarded, provide a `HttpRouter.middleware` to this layer.",
      isUrgent: true
    })
}

/** The API that this layer documents, as the file can name it. */
function documentedApi(use: Use): Part | undefined {
  const api = use.isCalled ? apiFor(use.node) : undefined
  const name = api && spelledAt(api, use.node)
  reportUnguardedRoute(use, api)
  if (name) use.review(publishedDocument)
  return (
    name ??
    use.manual({
      message: `v4 takes the API as an argument, and it is not in reach here. ${publishedDocument.message}`,
      fix: "Pass the API that `HttpApiBuilder.layer` is given."
    })
  )
}

export function documentationLayer(use: Use): Part | undefined {
  const api = documentedApi(use)
  return api && call(use.api.replace("@effect/platform", "effect/http-api"), api, ...use.args)
}

export function openApiRoute(use: Use): Part | undefined {
  const [options] = use.args
  const literal = objectLiteral(options)
  const path = literal && propertyOf(literal, "path")
  const api = !options || literal?.properties.every((each) => keyOf(each) === "path") ? documentedApi(use) : undefined
  const document = api && code`effect/http/HttpServerResponse.jsonUnsafe(effect/http-api/OpenApi.fromApi(${api}))`
  return document && call("effect/http/HttpRouter.add", '"GET"', path ? valueOf(path) : '"/openapi.json"', document)
}

export function globalMiddleware(use: Use): Part | undefined {
  const [first, second] = use.args
  if (!first || (second && !objectLiteral(second)))
    return use.manual({
      message: "v4 has no global middleware that may fail with an API's errors: they would be answered with 500.",
      fix: "Make it an `HttpApiMiddleware` with that `error`, or build the response in `HttpRouter.middleware(f, { global: true })`."
    })
  const fn = definitionOf(first)
  const [app] = isFunction(fn) && fn !== first && !fn.typeParameters ? fn.params : []
  if (app && annotationOf(app))
    use.manual({
      message:
        "v4 hands global middleware an effect that may fail with `Types.unhandled`, which this one's parameter does not take.",
      fix: "Wrap the function in `HttpMiddleware.make`, and drop the type of its parameter."
    })
  if (!platformCallOf(first).startsWith("HttpMiddleware.cors"))
    use.review({
      message:
        "v3 let this middleware see an endpoint's declared errors as failures. In v4 they are responses by then.",
      fix: "Check what it does with a failure, and whether it may change an error's response."
    })
  return call("effect/http/HttpRouter.middleware", first, "{ global: true }")
}

export function apiLayer(use: Use): Part {
  reportUnguardedGroups(use)
  const options = objectLiteral(use.args[1])
  if (options && propertyOf(options, "openapiPath")) use.review(publishedDocument)
  return withName(use, "effect/http-api/HttpApiBuilder.layer")
}
