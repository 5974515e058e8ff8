import {
  HttpApi,
  HttpApiBuilder,
  HttpApiEndpoint,
  HttpApiGroup,
  HttpApiSchema,
  HttpServer,
  Multipart
} from "@effect/platform"
import { Effect, Layer, Option, Schema } from "effect"

class Teapot extends HttpApiSchema.EmptyError<Teapot>()({ tag: "Teapot", status: 418 }) {}
class Late extends Schema.TaggedError<Late>()("Late", {}) {}
const LateWithoutBody = Late.pipe(HttpApiSchema.asEmpty({ status: 408, decode: () => new Late() }))

const Name = Schema.Struct({ name: Schema.String })
const NameAsForm = HttpApiSchema.withEncoding(Name, { kind: "UrlParams" })
const Upload = HttpApiSchema.Multipart(Schema.Struct({ title: Schema.String, files: Schema.optional(Multipart.FilesSchema) }), {
  maxParts: Option.some(2)
})
const Problem = Schema.Struct({ detail: Schema.String }).pipe(HttpApiSchema.withEncoding({ kind: "Json", contentType: "application/problem+json" }))

const Api = HttpApi.make("api").add(
  HttpApiGroup.make("forms")
    .add(HttpApiEndpoint.post("greet", "/greet").setPayload(Schema.Union(Name, NameAsForm)).addSuccess(HttpApiSchema.Text()))
    .add(HttpApiEndpoint.post("upload", "/upload").setPayload(Upload).addSuccess(HttpApiSchema.Uint8Array()))
    .add(HttpApiEndpoint.get("brew", "/brew").addError(Teapot))
    .add(HttpApiEndpoint.get("wait", "/wait").addError(LateWithoutBody))
    .add(HttpApiEndpoint.get("fail", "/fail").addError(Problem, { status: 422 }))
)
const FormsLive = HttpApiBuilder.group(Api, "forms", (handlers) =>
  handlers
    .handle("greet", ({ payload }) => Effect.succeed(`Hello, ${payload.name}`))
    .handle("upload", ({ payload }) => Effect.succeed(new TextEncoder().encode(payload.title)))
    .handle("brew", () => new Teapot())
    .handle("wait", () => new Late())
    .handle("fail", () => Effect.fail({ detail: "problem" }))
)
const ApiLive = Layer.provide(HttpApiBuilder.api(Api), FormsLive)

const send = async (path: string, init?: RequestInit) => {
  const { handler } = HttpApiBuilder.toWebHandler(Layer.mergeAll(ApiLive, HttpServer.layerContext))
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
