import {
  HttpApi,
  HttpApiBuilder,
  HttpApiEndpoint,
  HttpApiGroup,
  HttpApiMiddleware,
  HttpApiScalar,
  HttpApiSwagger,
  HttpMiddleware,
  OpenApi
} from "@effect/platform"
import { Effect, Layer } from "effect"

class Guard extends HttpApiMiddleware.Tag<Guard>()("Guard") {}

const Open = HttpApi.make("api").add(HttpApiGroup.make("home").add(HttpApiEndpoint.get("greet", "/")))
const Guarded = Open.middleware(Guard)
const HomeLive = HttpApiBuilder.group(Open, "home", (handlers) => handlers.handle("greet", () => Effect.void))
const GuardLive = Layer.succeed(Guard, Effect.void)
const ApiLive = HttpApiBuilder.api(Guarded).pipe(Layer.provide([HomeLive, GuardLive]))

export const Server = HttpApiBuilder.serve().pipe(
  Layer.provide(HttpApiSwagger.layer({ path: "/docs" })),
  Layer.provide(HttpApiScalar.layer()),
  Layer.provide(HttpApiBuilder.middlewareOpenApi()),
  Layer.provide(HttpApiBuilder.middleware(HttpMiddleware.logger)),
  Layer.provide(ApiLive)
)
export const Unprovided = HttpApiBuilder.serve()
export const document = () => OpenApi.fromApi(Open)
