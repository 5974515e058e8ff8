import { Cause, Context, Effect, Layer, Schema, Scope } from "effect"
import { HttpRouter, HttpServerError, HttpServerRequest, HttpServerResponse } from "effect/http"
import { HttpApi, HttpApiEndpoint, HttpApiError, HttpApiGroup } from "effect/http-api"
import { ArrayFormatterIssue, listIssues } from "./issues"

type WithError<Self, Added extends Schema.Top> =
  Self extends HttpApi.HttpApi<infer Id, infer Groups>
    ? HttpApi.HttpApi<Id, GroupWithError<Groups, Added>>
    : Self extends HttpApiGroup.Constraint
      ? GroupWithError<Self, Added>
      : EndpointWithError<Self, Added>

type GroupWithError<Group, Added extends Schema.Top> =
  Group extends HttpApiGroup.HttpApiGroup<infer Id, infer Endpoints, infer TopLevel>
    ? HttpApiGroup.HttpApiGroup<Id, EndpointWithError<Endpoints, Added>, TopLevel>
    : never

type EndpointWithError<Endpoint, Added extends Schema.Top> =
  Endpoint extends HttpApiEndpoint.HttpApiEndpoint<
    infer Id,
    infer Method,
    infer Path,
    infer Params,
    infer Query,
    infer Payload,
    infer Headers,
    infer Success,
    infer Own,
    infer M,
    infer MR
  >
    ? HttpApiEndpoint.HttpApiEndpoint<Id, Method, Path, Params, Query, Payload, Headers, Success, Own | Added, M, MR>
    : never

type WithDecodeError<Api> = WithError<Api, typeof HttpApiDecodeError>

/** Declares errors on an endpoint, or on each endpoint that a group or an API has so far. */
export const addError =
  <const Added extends ReadonlyArray<Schema.Top>>(...errors: Added) =>
  <Self extends HttpApi.Constraint | HttpApiGroup.Constraint | HttpApiEndpoint.Constraint>(
    self: Self
  ): WithError<Self, Added[number]> => {
    const toEndpoint = (endpoint: HttpApiEndpoint.Top) =>
      Object.assign(endpoint.annotateMerge(Context.empty()), { error: new Set([...endpoint.error, ...errors]) })
    const toGroup = (group: HttpApiGroup.Top) =>
      Object.values(group.endpoints).reduce((all, endpoint) => all.add(toEndpoint(endpoint)), group)
    const toApi = (api: HttpApi.Top) => Object.values(api.groups).reduce((all, group) => all.add(toGroup(group)), api)
    const part: unknown = self
    const extended: unknown = HttpApi.isHttpApi(part)
      ? toApi(part)
      : HttpApiGroup.isHttpApiGroup(part)
        ? toGroup(part)
        : toEndpoint(part as HttpApiEndpoint.Top)
    return extended as WithError<Self, Added[number]>
  }

const DecodeErrorClass: Schema.Class<
  HttpApiDecodeError,
  Schema.TaggedStruct<
    "HttpApiDecodeError",
    { readonly issues: Schema.$Array<typeof ArrayFormatterIssue>; readonly message: Schema.String }
  >,
  Cause.YieldableError
> = Schema.TaggedError<HttpApiDecodeError>()(
  "HttpApiDecodeError",
  { issues: Schema.Array(ArrayFormatterIssue), message: Schema.String },
  { httpApiStatus: 400, description: "The request did not match the expected schema" }
)

/** The body of the 400 that effect 3 sent for a request that fails its schema. */
export class HttpApiDecodeError extends DecodeErrorClass {
  static fromParseError(error: Schema.SchemaError): Effect.Effect<HttpApiDecodeError> {
    return Effect.sync(() => new HttpApiDecodeError({ issues: listIssues(error), message: error.message }))
  }

  static refailParseError(error: Schema.SchemaError): Effect.Effect<never, HttpApiDecodeError> {
    return Effect.flatMap(HttpApiDecodeError.fromParseError(error), Effect.fail)
  }
}

const declaredErrors = (api: HttpApi.Top) => {
  const declared: Array<{ readonly status: number; readonly schema: Schema.Codec<unknown, unknown> }> = []
  HttpApi.reflect(api, {
    onGroup: () => {},
    onEndpoint: ({ errors }) =>
      errors.forEach((schemas, status) =>
        declared.push(
          ...schemas.map((schema) => ({ status, schema: Schema.make<Schema.Codec<unknown, unknown>>(schema.ast) }))
        )
      )
  })
  return declared
}

/** A body that is not JSON got an empty 400 in effect 3 too, and so did a web request that has none. */
const isNoJson = (error: HttpApiError.HttpApiSchemaError, { method, source }: HttpServerRequest.HttpServerRequest) =>
  error.cause.message === "Expected a valid JSON body" ||
  (error.kind === "Payload" && !/^(GET|HEAD|OPTIONS)$/.test(method) && "body" in source && source.body === null)

const answerErrors = (api: HttpApi.Top) => {
  const declared = declaredErrors(api)
  return (handler: Effect.Effect<HttpServerResponse.HttpServerResponse, unknown>) =>
    Effect.catchCause(handler, (cause): Effect.Effect<HttpServerResponse.HttpServerResponse, unknown, unknown> => {
      const error = Cause.squash(cause)
      if (HttpApiError.HttpApiSchemaError.is(error))
        return Effect.flatMap(HttpServerRequest.HttpServerRequest, (request): Effect.Effect<never, unknown> =>
          isNoJson(error, request) ? Effect.failCause(cause) : HttpApiDecodeError.refailParseError(error.cause)
        )
      const isThrown = Cause.hasDies(cause) && !Cause.hasFails(cause)
      const match = isThrown ? declared.find(({ schema }) => Schema.is(schema)(error)) : undefined
      if (!match) return Effect.failCause(cause)
      const { schema, status } = match
      return Effect.map(Effect.orDie(Schema.encodeEffect(schema)(error)), (body) =>
        body === undefined ? HttpServerResponse.empty({ status }) : HttpServerResponse.jsonUnsafe(body, { status })
      )
    })
}

/**
 * Has the endpoints of an API answer errors as in effect 3. A request that fails its schema gets an
 * `HttpApiDecodeError`, not an empty 400, and a declared error that is thrown keeps its status and body.
 */
export const withErrorResponses = <Api extends HttpApi.Constraint>(api: Api): WithDecodeError<Api> => {
  const self = api as HttpApi.Constraint as HttpApi.Top
  // A middleware with a default implementation, so that no layer has to provide it.
  const middleware = Context.Reference("SchemaCompat/ErrorResponses", { defaultValue: () => answerErrors(self) })
  const guarded: HttpApi.Constraint = self.middleware(
    Object.assign(middleware, { error: new Set([HttpApiDecodeError]) }) as Parameters<typeof self.middleware>[0]
  )
  return guarded as WithDecodeError<Api>
}

/**
 * Lets the services that a group's handlers ask for be provided to its layer. The handlers already run with the
 * layer's services, so only the type changes.
 */
export const provideToHandlers = <A, E, R>(
  group: Layer.Layer<A, E, R>
): Layer.Layer<A, E, HttpRouter.Request.Without<R> | HttpRouter.Request.Only<"Requires", R>> =>
  group as Layer.Layer<A, E>

/** `HttpRouter.prefixRoute` for routes that differ in their errors and services. */
export const prefixRoutes = <Route extends HttpRouter.Route<unknown, unknown>>(
  routes: ReadonlyArray<Route>,
  prefix: string
): Array<Route> => routes.map((route) => HttpRouter.prefixRoute(route, prefix) as Route)

/** Passes the handler of each route through `wrap`. */
export const wrapRoutes = <Route extends HttpRouter.Route<unknown, unknown>, E, R>(
  routes: ReadonlyArray<Route>,
  wrap: (
    handler: Effect.Effect<
      HttpServerResponse.HttpServerResponse,
      HttpRouter.Route.Error<Route>,
      HttpRouter.Route.Context<Route>
    >
  ) => Effect.Effect<HttpServerResponse.HttpServerResponse, E, R>
): Array<HttpRouter.Route<E, Exclude<R, HttpRouter.Provided>>> =>
  routes.map((route) => ({
    ...route,
    handler: wrap(route.handler as Parameters<typeof wrap>[0]) as Effect.Effect<
      HttpServerResponse.HttpServerResponse,
      E
    >
  }))

/** Routes as one effect that answers the current request, which a router was in effect 3. */
export const routesToEffect = <Route extends HttpRouter.Route<unknown, unknown>>(
  routes: ReadonlyArray<Route>
): Effect.Effect<
  HttpServerResponse.HttpServerResponse,
  HttpRouter.Route.Error<Route> | HttpServerError.HttpServerError,
  HttpRouter.Route.Context<Route> | HttpServerRequest.HttpServerRequest | Scope.Scope
> => {
  const build = Effect.map(HttpRouter.make, (router) => {
    Effect.runSync(router.addAll(routes) as Effect.Effect<void>)
    return router.asHttpEffect() as Effect.Effect<HttpServerResponse.HttpServerResponse>
  })
  return Effect.flatten(Effect.runSync(Effect.cached(build)))
}
