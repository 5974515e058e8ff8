import { Effect, Layer, Redacted, Schema } from "effect"
import { HttpMiddleware, HttpRouter, HttpServerRequest, HttpServerResponse } from "effect/http"
import * as SchemaCompat from "../schema-compat"

const Login = Schema.Struct({ name: Schema.optional(Schema.String) })
const Session = Schema.Struct({ name: Schema.optional(Schema.String), key: Schema.Redacted(Schema.String) })

const login: Effect.Effect<HttpServerResponse.HttpServerResponse, unknown, HttpServerRequest.HttpServerRequest> = Effect.gen(function* () {
  const { name } = yield* HttpServerRequest.schemaBodyJson(SchemaCompat.plainJson(Login))
  return yield* HttpServerResponse.schemaJson(SchemaCompat.plainJson(Session))({ name, key: Redacted.make("secret") })
}).pipe(Effect.catchTag("HttpServerError", (error) => Effect.succeed(HttpServerResponse.text(error.request.method, { status: 422 }))))

const Routes = Layer.mergeAll(
  HttpRouter.add("POST", "/login", login),
  HttpRouter.add("POST", "/echo", (request) => Effect.succeed(HttpServerResponse.text(request.url))),
  HttpRouter.use((router) => router.add("POST", "/ping", HttpServerResponse.text("pong"))),
  HttpRouter.cors()
).pipe(Layer.provide(HttpMiddleware.layerTracerDisabledForUrls(["/ping"])))

export const observeAnswers = () => {
  const { handler } = HttpRouter.toWebHandler(Routes, { disableLogger: true })
  const post = async (path: string, body: string) => {
    const response = await handler(new Request(`http://app.test${path}`, { method: "POST", body }))
    return [response.status, await response.text()]
  }
  return Promise.all([...["{}", '{"name":null}', "{"].map((body) => post("/login", body)), post("/echo", ""), post("/ping", "")])
}
