import { Effect, Layer } from "effect"
import { HttpMiddleware, HttpRouter, HttpServerResponse } from "effect/http"
import {
  HttpApi,
  HttpApiBuilder,
  HttpApiEndpoint,
  HttpApiGroup,
  HttpApiMiddleware,
  HttpApiScalar,
  HttpApiSwagger,
  OpenApi
} from "effect/http-api"
import * as SchemaCompat from "../schema-compat"

class Guard extends HttpApiMiddleware.Service<Guard>()("Guard") {}

const Open = HttpApi.make("api").add(HttpApiGroup.make("home").add(HttpApiEndpoint.get("greet", "/"))).pipe(SchemaCompat.withErrorResponses)
const Guarded = Open.middleware(Guard)
const HomeLive = HttpApiBuilder.group(Open, "home", (handlers) => handlers.handle("greet", () => Effect.void))
const GuardLive = Layer.succeed(Guard, (next) => Effect.andThen(Effect.void, next))
// TODO(schema-codemod): @effect/platform/HttpApiBuilder.api: Pass this same API to each `HttpApiBuilder.group`.
const ApiLive = HttpApiBuilder.layer(Guarded).pipe(Layer.provide([HomeLive, GuardLive]), Layer.provide(GuardLive))

export const Server = HttpRouter.serve(
  Layer.mergeAll(
    // TODO(schema-codemod): @effect/platform/HttpApiSwagger.layer: If it must stay guarded, provide a `HttpRouter.middleware` to this layer.
    HttpApiSwagger.layer(Guarded, { path: "/docs" }),
    // TODO(schema-codemod): @effect/platform/HttpApiScalar.layer: If it must stay guarded, provide a `HttpRouter.middleware` to this layer.
    HttpApiScalar.layer(Guarded),
    // TODO(schema-codemod): @effect/platform/HttpApiBuilder.middlewareOpenApi: If it must stay guarded, provide a `HttpRouter.middleware` to this layer.
    HttpRouter.add("GET", "/openapi.json", HttpServerResponse.jsonUnsafe(OpenApi.fromApi(Guarded))),
    HttpRouter.middleware(HttpMiddleware.logger, { global: true }),
    ApiLive
  ),
  { disableLogger: true, disableListenLog: true }
)
// TODO(schema-codemod): @effect/platform/HttpApiBuilder.serve: Write `HttpRouter.serve(ApiLive, { disableLogger, middleware })`, with the documentation and CORS layers merged into `ApiLive`.
export const Unprovided = HttpApiBuilder.serve()
export const document = () => OpenApi.fromApi(Open)
