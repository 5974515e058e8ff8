import { Effect, Layer, Schema } from "effect"
import { HttpRouter, HttpServer, Multipart } from "effect/http"
import { HttpApi, HttpApiBuilder, HttpApiEndpoint, HttpApiGroup, HttpApiSchema } from "effect/http-api"
import * as SchemaCompat from "../schema-compat"

class Teapot extends Schema.TaggedError<Teapot>()("Teapot", {}, { httpApiStatus: 418 }) {}
class Late extends Schema.TaggedError<Late>()("Late", {}) {}
const LateWithoutBody = Late.pipe(HttpApiSchema.asNoContent({ decode: () => new Late() }), HttpApiSchema.status(408))

const Name = Schema.Struct({ name: Schema.String })
const NameAsForm = Name.pipe(HttpApiSchema.asFormUrlEncoded())
const Upload = Schema.Struct({ title: Schema.String, files: Schema.optional(Multipart.FilesSchema) }).pipe(HttpApiSchema.asMultipart({
  maxParts: 2
}))
const Problem = Schema.Struct({ detail: Schema.String }).pipe(HttpApiSchema.asJson({ contentType: "application/problem+json" }))

const Api = HttpApi.make("api").add(
  HttpApiGroup.make("forms")
    .add(HttpApiEndpoint.post("greet", "/greet", {
      payload: [Name, NameAsForm],
      success: Schema.String.pipe(HttpApiSchema.asText())
    }))
    .add(HttpApiEndpoint.post("upload", "/upload", {
      payload: Upload,
      success: Schema.Uint8Array.pipe(HttpApiSchema.asUint8Array()),
      disableCodecs: true
    }))
    .add(HttpApiEndpoint.get("brew", "/brew", { error: Teapot.pipe(HttpApiSchema.asNoContent({ decode: () => new Teapot() })) }))
    .add(HttpApiEndpoint.get("wait", "/wait", {
      error: LateWithoutBody,
      disableCodecs: true
    }))
    .add(HttpApiEndpoint.get("fail", "/fail", { error: Problem.pipe(HttpApiSchema.status(422)) }))
).pipe(SchemaCompat.withErrorResponses)
const FormsLive = HttpApiBuilder.group(Api, "forms", (handlers) =>
  handlers
    .handle("greet", ({ payload }) => Effect.succeed(`Hello, ${payload.name}`))
    .handle("upload", ({ payload }) => Effect.succeed(new TextEncoder().encode(payload.title)))
    .handle("brew", () => new Teapot())
    .handle("wait", () => new Late())
    .handle("fail", () => Effect.fail({ detail: "problem" }))
)
const ApiLive = Layer.provide(HttpApiBuilder.layer(Api), FormsLive)

const send = async (path: string, init?: RequestInit) => {
  const { handler } = HttpRouter.toWebHandler(Layer.provideMerge(ApiLive, HttpServer.layerServices), { disableLogger: true })
  const response = await handler(new Request(`http://app.test${path}`, init))
  const text = await response.text()
  const body = text.startsWith("{") ? JSON.parse(text) : text
  return [response.status, response.headers.get("content-type"), body._tag === "HttpApiDecodeError" ? body._tag : body]
}
const json = (body: string) => ({ method: "POST", body, headers: { "content-type": "application/json" } })

export const observeGreetings = () =>
  Promise.all([
    send("/greet", json('{"name":"Ann"}')),
    send("/greet", { method: "POST", body: new URLSearchParams({ name: "Bo" }) }),
    send("/greet", json("{")),
    send("/greet", json("{}"))
  ])
export const observeErrors = () => Promise.all(["/brew", "/wait", "/fail"].map((path) => send(path)))
