// What becomes of the names of servers that need no more than a row.
import { type Advice, table } from "../../../src/kit/index.js"
import { PLATFORM } from "./names.js"

const [API, HTTP] = ["effect/http-api/", "effect/http/"]

const moved = (from: string, to: string, names: Readonly<Record<string, string>>): Readonly<Record<string, string>> =>
  table(from, names, (name) => `${to}.${name}`)

export const renames: Readonly<Record<string, string>> = {
  ...moved(`${PLATFORM}HttpServer`, `${HTTP}HttpServer`, { layerContext: "layerServices" }),
  ...moved(`${PLATFORM}HttpServerError`, `${HTTP}HttpServerError`, { isServerError: "isHttpServerError" }),
  ...moved(`${PLATFORM}HttpServerRequest`, `${HTTP}HttpServerRequest`, { toWebEither: "toWebResult" }),
  ...moved(`${PLATFORM}HttpApp`, `${HTTP}HttpEffect`, {
    ejectDefaultScopeClose: "scopeDisableClose",
    unsafeEjectStreamScope: "scopeTransferToStream"
  }),
  ...moved("@effect/platform-node/NodeHttpServer", "@effect/platform-node/NodeHttpServer", {
    layerContext: "layerHttpServices"
  }),
  ...moved("@effect/platform-bun/BunHttpServer", "@effect/platform-bun/BunHttpServer", {
    layerContext: "layerHttpServices"
  }),
  ...moved("@effect/platform-bun/BunHttpServerRequest", "@effect/platform-bun/BunHttpServerRequest", {
    toRequest: "toBunServerRequest"
  })
}

export const typeRenames: Readonly<Record<string, string>> = {
  ...moved(`${PLATFORM}HttpApi.HttpApi`, `${API}HttpApi`, { Any: "Constraint", AnyWithProps: "Top" }),
  ...moved(`${PLATFORM}HttpApiGroup`, `${API}HttpApiGroup`, { ApiGroup: "Service" }),
  ...moved(`${PLATFORM}HttpApiGroup.HttpApiGroup`, `${API}HttpApiGroup`, {
    Any: "Constraint",
    AnyWithProps: "Top",
    Name: "Identifier",
    WithName: "WithIdentifier",
    Endpoints: "Endpoints",
    EndpointsWithName: "EndpointsWithIdentifier",
    ToService: "ToService",
    Provides: "MiddlewareProvides",
    ClientContext: "ClientServices"
  }),
  ...moved(`${PLATFORM}HttpApiEndpoint.HttpApiEndpoint`, `${API}HttpApiEndpoint`, {
    Any: "Constraint",
    AnyWithProps: "Top",
    Name: "Identifier",
    WithName: "WithIdentifier",
    ExcludeName: "ExcludeIdentifier",
    Request: "Request",
    RequestRaw: "RequestRaw",
    Handler: "Handler",
    HandlerRaw: "HandlerRaw",
    HandlerWithName: "HandlerWithIdentifier",
    HandlerRawWithName: "HandlerRawWithIdentifier",
    Error: "Errors",
    ErrorWithName: "ErrorsWithIdentifier",
    SuccessWithName: "SuccessWithIdentifier"
  }),
  ...moved(`${PLATFORM}HttpApiMiddleware`, `${API}HttpApiMiddleware`, {
    TagClassAny: "AnyService",
    TagClassSecurityAny: "AnyServiceSecurity",
    "HttpApiMiddleware.AnyId": "AnyId",
    "HttpApiMiddleware.Provides": "Provides",
    "HttpApiMiddleware.Error": "Error"
  }),
  ...moved(`${PLATFORM}HttpApiSecurity`, `${API}HttpApiSecurity`, { Bearer: "Http" }),
  ...moved(`${PLATFORM}HttpRouter`, `${HTTP}HttpRouter`, { "HttpRouter.Provided": "Provided" }),
  [`${PLATFORM}HttpLayerRouter.unhandled`]: "Types.unhandled",
  [`${PLATFORM}HttpServer.Address`]: "effect/net/NetAddress.SocketAddress"
}

const advice = (module: string, rows: Readonly<Record<string, readonly [message: string, fix: string]>>) =>
  table(module.startsWith("@") ? module : PLATFORM + module, rows, ([message, fix]): Advice => ({ message, fix }))

export const byHand: Readonly<Record<string, Advice>> = {
  ...advice("HttpApi", {
    Api: ["v4 has no service that holds the API.", "Import the API, or pass it as an argument."],
    reflect: [
      "v4 hands over schemas in place of ASTs, no `payloads`, and an endpoint's name is its `identifier`.",
      "Read `endpoint.payload`, and the schemas in `successes` and `errors`."
    ]
  }),
  ...advice("HttpApiBuilder", {
    "httpApp buildMiddleware Middleware": [
      "In v4 an API is a layer of routes.",
      "`HttpRouter.toHttpEffect(ApiLive)` gives the effect that answers a request, and `HttpRouter.middleware` wraps it."
    ]
  }),
  ...advice("HttpApp", {
    toWebHandlerRuntime: ["v4 has no `Runtime`.", "Write `HttpEffect.toWebHandlerWith(context)`."],
    toWebHandlerLayerWith: [
      "v4 gives `toHandler` a `Context` in place of a `Runtime`.",
      "Use `HttpEffect.toWebHandlerLayerWith`, and read `context` where the callback read `runtime.context`."
    ],
    currentPreResponseHandlers: [
      "v4 keeps these handlers to itself.",
      "Add one with `HttpEffect.appendPreResponseHandler`."
    ]
  }),
  ...advice("HttpMiddleware", {
    xForwardedHeaders: [
      "In effect 4.2 this takes the proxies to trust, and 4.0 reads `x-forwarded-for` only along with `x-forwarded-host`.",
      "Write `HttpMiddleware.xForwardedHeaders({ trustedProxies })`."
    ],
    loggerDisabled: [
      "v4 has no such reference.",
      "Use `HttpMiddleware.withLoggerDisabled`, or provide `HttpRouter.disableLogger`."
    ],
    currentTracerDisabledWhen: [
      "This is now a service with a default.",
      "Read or provide `HttpMiddleware.TracerDisabledWhen`."
    ]
  }),
  ...advice("HttpServer", {
    addressWith: [
      "v4 lacks it, and its addresses have other tags.",
      "Write `HttpServer.HttpServer.use((server) => f(server.address))`."
    ],
    make: ["In v4 the address is a `NetAddress.SocketAddress`.", "Build it with the functions of `NetAddress`."]
  }),
  ...advice("HttpServerRequest", {
    "MaxBodySize withMaxBodySize": [
      "In v4 the limit is a `ByteSize` or `undefined`, not an Option.",
      "Write `Effect.provideService(HttpServerRequest.MaxBodySize, ByteSize.bytes(n))`."
    ],
    upgradeChannel: ["v4's channels carry arrays, and order their types differently.", "Adapt what feeds and reads it."]
  }),
  ...advice("HttpPlatform", {
    make: ["v4 also asks for `platform` and `compression`.", "Add them, or use the layer of your runtime's package."]
  }),
  ...advice("Multipart", {
    MultipartError: [
      "In v4 its `reason` is an object, and the class is no schema.",
      "Build one with `MultipartError.fromReason(reason, cause)`."
    ],
    "MaxParts MaxFileSize MaxFieldSize FieldMimeTypes": [
      "In v4 these limits hold plain values: no Option, Chunk or `Size`.",
      "Provide `Multipart.limitsServices({ ... })`."
    ],
    "makeChannel collectUint8Array": [
      "v4's channels carry arrays, and this one takes other arguments.",
      "Read `request.multipartStream`, or a file's `contentEffect`."
    ]
  }),
  ...advice("@effect/platform-node/NodeHttpServer", {
    makeHandler: [
      "v4 needs a scope for the handler.",
      "Pass `{ scope: yield* Effect.scope, middleware }` as the second argument."
    ]
  })
}

export const goneModules: Readonly<Record<string, Advice>> = {
  [`${PLATFORM}HttpRouter`]: {
    message:
      "v3's router is gone. v4's `HttpRouter` is what `HttpLayerRouter` was: one service that layers add routes to.",
    fix: "Add routes with `HttpRouter.add` or `HttpRouter.use`, under `router.prefixed` if need be, and pass the layers to `HttpRouter.serve`."
  },
  [`${PLATFORM}HttpMultiplex`]: {
    message: "v4 has no `HttpMultiplex`.",
    fix: "Choose the app in an effect that reads `HttpServerRequest`, and serve that."
  },
  [`${PLATFORM}OpenApiJsonSchema`]: {
    message: "v4 has no `OpenApiJsonSchema`.",
    fix: "Use `Schema.toJsonSchemaDocument`, and the conversions of `JsonSchema`."
  }
}

const typesByHand = (module: string, names: string, message: string, fix: string) =>
  advice(module, { [names]: [message, fix] })

/** These keep their names, and take other parameters. */
export const reshapedTypes: Readonly<Record<string, Advice>> = {
  ...typesByHand(
    "HttpApiEndpoint",
    "HttpApiEndpoint",
    "In v4 its parameters are the path and schemas, not decoded types.",
    "Use `typeof endpoint`, or `HttpApiEndpoint.Constraint`."
  ),
  ...typesByHand(
    "HttpApiBuilder",
    "Handlers Handlers.FromGroup",
    "In v4 it has no parameters for the API's errors and services.",
    "Write `HttpApiBuilder.Handlers.FromGroup<typeof Group>`."
  ),
  ...typesByHand(
    "HttpApiClient",
    "Client.Group Client.Method Client.TopLevelMethods",
    "v4 gives it other parameters.",
    "Index `HttpApiClient.ForApi<typeof Api>`."
  ),
  ...typesByHand(
    "HttpApiMiddleware",
    "HttpApiMiddleware HttpApiMiddlewareSecurity",
    "In v4 a middleware is a function of the handler.",
    'Write `Middleware["Service"]`.'
  ),
  ...typesByHand(
    "HttpApiSchema",
    "Encoding",
    "In v4 an encoding has a `_tag` in place of `kind`.",
    "Read `_tag`, in which `UrlParams` is `FormUrlEncoded`."
  ),
  ...typesByHand(
    "HttpApi",
    "Api",
    "v4 has no service that holds the API.",
    "Leave it out: an API's layer provides nothing, and needs `HttpRouter`."
  )
}
