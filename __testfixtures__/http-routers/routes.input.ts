import { HttpApp, HttpMiddleware, HttpRouter, HttpServer } from "@effect/platform"
import { HttpServerRequest, HttpServerRespondable, HttpServerResponse } from "@effect/platform"
import { Context, Data, Effect, pipe } from "effect"

class Shop extends Context.Tag("Shop")<Shop, string>() {}
class SoldOut extends Data.TaggedError("SoldOut") {}
class Shut extends Data.TaggedError("Shut") {
  [HttpServerRespondable.symbol]() {
    return HttpServerResponse.empty({ status: 503 })
  }
}

const echo = Effect.map(HttpServerRequest.HttpServerRequest, ({ url }) => HttpServerResponse.text(url))
const stamped = HttpMiddleware.make((app) => Effect.map(app, HttpServerResponse.setHeader("x-stamp", "1")))

const stock = HttpRouter.empty.pipe(
  // What is left.
  HttpRouter.get("/name", Effect.map(Shop, HttpServerResponse.text)),
  HttpRouter.post("/buy", Effect.fail(new SoldOut())),
  HttpRouter.all("/door", Effect.fail(new Shut()), { uninterruptible: true }),
  HttpRouter.prefixAll("/stock")
)
const files = HttpRouter.fromIterable([HttpRouter.makeRoute("GET", "/files/:name", echo)])
const withPing = <E, R>(router: HttpRouter.HttpRouter<E, R>) => HttpRouter.get(router, "/ping", HttpServerResponse.empty())

const router = pipe(
  HttpRouter.concat(stock, files),
  HttpRouter.mount("/old", files),
  HttpRouter.mountApp("/echo", echo),
  HttpRouter.catchTags({ SoldOut: () => HttpServerResponse.empty({ status: 409 }) }),
  HttpRouter.provideService(Shop, "corner"),
  HttpRouter.use(stamped),
  HttpRouter.mountApp("/whole", echo, { includePrefix: true }),
  withPing
)
const app = router.pipe(Effect.catchTag("RouteNotFound", () => HttpServerResponse.text("lost", { status: 404 })))

export const serve = () => [
  router.pipe(HttpServer.serve(HttpMiddleware.logger), HttpServer.withLogAddress),
  HttpServer.serve(router),
  HttpServer.serve(stamped(router))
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

export const observeRouter = () => answers(HttpApp.toWebHandler(router))
export const observeApp = () => answers(HttpApp.toWebHandler(app))
