import { Context, Data, Effect } from "effect"
import {
  HttpEffect,
  HttpMiddleware,
  HttpRouter,
  HttpServer,
  HttpServerRequest,
  HttpServerRespondable,
  HttpServerResponse
} from "effect/http"
import * as SchemaCompat from "../schema-compat"

class Shop extends Context.Service<Shop, string>()("Shop") {}
class SoldOut extends Data.TaggedError("SoldOut") {}
class Shut extends Data.TaggedError("Shut") {
  [HttpServerRespondable.symbol]() {
    return Effect.succeed(HttpServerResponse.empty({ status: 503 }))
  }
}

const echo = Effect.map(HttpServerRequest.HttpServerRequest, ({ url }) => HttpServerResponse.text(url))
const stamped = HttpMiddleware.make((app) => Effect.map(app, HttpServerResponse.setHeader("x-stamp", "1")))

const stock = SchemaCompat.prefixRoutes(
  [
    // What is left.
    HttpRouter.route("GET", "/name", Effect.map(Shop, HttpServerResponse.text)),
    HttpRouter.route("POST", "/buy", Effect.fail(new SoldOut())),
    HttpRouter.route("*", "/door", Effect.fail(new Shut()), { uninterruptible: true })
  ],
  "/stock"
)
const files = [HttpRouter.route("GET", "/files/:name", echo)]
const withPing = <E, R>(router: ReadonlyArray<HttpRouter.Route<E, R>>) => [
  ...router,
  HttpRouter.route("GET", "/ping", Effect.succeed(HttpServerResponse.empty()))
]

const router = withPing([
  ...SchemaCompat.wrapRoutes(
    SchemaCompat.wrapRoutes(
      SchemaCompat.wrapRoutes(
        [
          ...stock,
          ...files,
          ...SchemaCompat.prefixRoutes(files, "/old"),
          HttpRouter.prefixRoute(HttpRouter.route("*", "/*", echo), "/echo")
        ],
        Effect.catchTags({ SoldOut: () => Effect.succeed(HttpServerResponse.empty({ status: 409 })) })
      ),
      Effect.provideService(Shop, "corner")
    ),
    stamped
  ),
  HttpRouter.route("*", "/whole/*", echo)
])
const app = SchemaCompat.routesToEffect(router).pipe(Effect.catchTag("HttpServerError", () => Effect.succeed(HttpServerResponse.text("lost", { status: 404 }))))

export const serve = () => [
  HttpRouter.serve(HttpRouter.addAll(router)),
  HttpRouter.serve(HttpRouter.addAll(router), { disableLogger: true, disableListenLog: true }),
  HttpServer.serve(stamped(SchemaCompat.routesToEffect(router)))
]

const requests = ["GET /stock/name", "POST /stock/buy", "PUT /stock/door", "GET /files/a", "GET /old/files/b"]
  .concat("GET /echo", "GET /echo/x?y", "GET /whole/x", "GET /ping", "GET /none")
  .map((line) => line.split(" "))
const answers = (handler: (request: Request) => Promise<Response>) =>
  Promise.all(
    requests.map(async ([method = "", path]) => {
      const response = await handler(new Request(`http://app.test${path}`, { method }))
      return [response.status, response.headers.get("x-stamp"), await response.text()]
    })
  )

export const observeRouter = () => answers(HttpRouter.toWebHandler(HttpRouter.addAll(router), { disableLogger: true }).handler)
export const observeApp = () => answers(HttpEffect.toWebHandler(app))
