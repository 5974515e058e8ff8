import { HttpApp, HttpLayerRouter, HttpMiddleware, HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { Effect, Layer, Redacted, Schema } from "effect"

const Login = Schema.Struct({ name: Schema.optional(Schema.String) })
const Session = Schema.Struct({ name: Schema.optional(Schema.String), key: Schema.RedactedFromSelf(Schema.String) })

const login: HttpApp.Default<unknown> = Effect.gen(function* () {
  const { name } = yield* HttpServerRequest.schemaBodyJson(Login)
  return yield* HttpServerResponse.schemaJson(Session)({ name, key: Redacted.make("secret") })
}).pipe(Effect.catchTag("RequestError", (error) => HttpServerResponse.text(error.request.method, { status: 422 })))

const Routes = Layer.mergeAll(
  HttpLayerRouter.add("POST", "/login", login),
  HttpLayerRouter.add("POST", "/echo", (request) => HttpServerResponse.text(request.url)),
  HttpLayerRouter.use((router) => router.add("POST", "/ping", HttpServerResponse.text("pong"))),
  HttpLayerRouter.cors()
).pipe(HttpMiddleware.withTracerDisabledForUrls(["/ping"]))

export const observeAnswers = () => {
  const { handler } = HttpLayerRouter.toWebHandler(Routes, { disableLogger: true })
  const post = async (path: string, body: string) => {
    const response = await handler(new Request(`http://app.test${path}`, { method: "POST", body }))
    return [response.status, await response.text()]
  }
  return Promise.all([...["{}", '{"name":null}', "{"].map((body) => post("/login", body)), post("/echo", ""), post("/ping", "")])
}
