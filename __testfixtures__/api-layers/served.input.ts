import { HttpApi, HttpApiBuilder, HttpApiEndpoint, HttpApiGroup, HttpMiddleware, HttpServer } from "@effect/platform"
import { HttpRouter, HttpServerResponse } from "@effect/platform"
import { NodeHttpServer } from "@effect/platform-node"
import { Context, Effect, Layer, pipe, Schema } from "effect"
import { createServer } from "node:http"

class Greeting extends Context.Tag("Greeting")<Greeting, string>() {}

const Api = HttpApi.make("api").add(
  HttpApiGroup.make("home").add(HttpApiEndpoint.get("greet", "/").addSuccess(Schema.String))
)
const HomeLive = HttpApiBuilder.group(Api, "home", (handlers) => handlers.handle("greet", () => Greeting))
const ApiLive: Layer.Layer<HttpApi.Api> = HttpApiBuilder.api(Api).pipe(
  Layer.provide(HomeLive),
  Layer.provide(Layer.succeed(Greeting, "Hello"))
)
const Health = HttpApiBuilder.Router.use((router) => router.get("/health", HttpServerResponse.text("ok")))
const Cors = HttpApiBuilder.middlewareCors({ allowedOrigins: (origin) => origin.endsWith(".test") })
const Server = NodeHttpServer.layer(createServer, { port: 0 })

export const launch = () => {
  const logged: Layer.Layer<never, unknown> = HttpApiBuilder.serve(HttpMiddleware.logger).pipe(
    Layer.provide(HttpApiBuilder.middlewareCors()),
    Layer.provide(Health),
    Layer.provide(ApiLive),
    HttpServer.withLogAddress,
    Layer.provide(Server)
  )
  const quiet: Layer.Layer<never, unknown> = pipe(HttpApiBuilder.serve(), Layer.provide([ApiLive, Server]))
  const wrapped = Layer.provide(HttpApiBuilder.serve(HttpMiddleware.cors()), ApiLive)
  const plain = HttpRouter.Default.unwrap(HttpServer.serve(HttpMiddleware.logger)).pipe(
    Layer.provide(HttpRouter.Default.use((router) => router.del("/", HttpServerResponse.empty())))
  )
  return [logged, quiet, wrapped, plain]
}

export const observeRoutes = () => {
  const { handler } = HttpApiBuilder.toWebHandler(Layer.mergeAll(ApiLive, Health, Cors, NodeHttpServer.layerContext))
  const get = async (path: string) => {
    const response = await handler(new Request(`http://app.test${path}`, { headers: { origin: "http://a.test" } }))
    return [response.status, response.headers.get("access-control-allow-origin"), await response.text()]
  }
  return Promise.all(["/", "/health", "/none"].map(get))
}
