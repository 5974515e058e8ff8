import { NodeHttpServer } from "@effect/platform-node"
import { Context, Effect, Layer, Schema } from "effect"
import { HttpMiddleware, HttpRouter, HttpServerResponse } from "effect/http"
import { HttpApi, HttpApiBuilder, HttpApiEndpoint, HttpApiGroup } from "effect/http-api"
import { createServer } from "node:http"
import * as SchemaCompat from "../schema-compat"

class Greeting extends Context.Service<Greeting, string>()("Greeting") {}

const Api = HttpApi.make("api").add(
  HttpApiGroup.make("home").add(HttpApiEndpoint.get("greet", "/", { success: Schema.String }))
).pipe(SchemaCompat.withErrorResponses)
const HomeLive = HttpApiBuilder.group(Api, "home", (handlers) => handlers.handle("greet", () => Greeting)).pipe(SchemaCompat.provideToHandlers)
const ApiLive = HttpApiBuilder.layer(Api).pipe(
  Layer.provide(HomeLive),
  Layer.provide(Layer.succeed(Greeting, "Hello"))
)
const Health = HttpRouter.use((router) => router.add("GET", "/health", HttpServerResponse.text("ok")))
const Cors = HttpRouter.middleware(HttpMiddleware.cors({ allowedOrigins: (origin) => origin.endsWith(".test") }), { global: true })
const Server = NodeHttpServer.layer(createServer, { port: 0 })

export const launch = () => {
  const logged: Layer.Layer<never, unknown> = HttpRouter.serve(
    Layer.mergeAll(
      HttpRouter.cors(),
      Health,
      ApiLive
    )
  ).pipe(
    Layer.provide(Server)
  )
  const quiet: Layer.Layer<never, unknown> = HttpRouter.serve(ApiLive, { disableLogger: true, disableListenLog: true }).pipe(Layer.provide(Server))
  const wrapped = HttpRouter.serve(ApiLive, {
    disableLogger: true,
    disableListenLog: true,
    middleware: HttpMiddleware.cors()
  })
  const plain = HttpRouter.serve(HttpRouter.use((router) => router.add("DELETE", "/", HttpServerResponse.empty())), { disableListenLog: true })
  return [logged, quiet, wrapped, plain]
}

export const observeRoutes = () => {
  const { handler } = HttpRouter.toWebHandler(Layer.mergeAll(ApiLive, Health, Cors).pipe(Layer.provideMerge(NodeHttpServer.layerHttpServices)), { disableLogger: true })
  const get = async (path: string) => {
    const response = await handler(new Request(`http://app.test${path}`, { headers: { origin: "http://a.test" } }))
    return [response.status, response.headers.get("access-control-allow-origin"), await response.text()]
  }
  return Promise.all(["/", "/health", "/none"].map(get))
}
