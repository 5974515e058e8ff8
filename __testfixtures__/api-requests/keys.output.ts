import { Effect, Layer, Schema } from "effect"
import { FetchHttpClient, HttpRouter, HttpServer } from "effect/http"
import { HttpApi, HttpApiBuilder, HttpApiClient, HttpApiEndpoint, HttpApiGroup } from "effect/http-api"
import * as SchemaCompat from "../schema-compat"

const endpoint = <Name extends string>(name: Name) =>
  HttpApiEndpoint.get(name, `/${name}/:id`, {
    params: { id: Schema.String },
    query: { q: Schema.String },
    success: Schema.String
  })

const Api = HttpApi.make("api").add(
  HttpApiGroup.make("things")
    .add(endpoint("a"))
    .add(endpoint("b"))
    .add(endpoint("c"))
    .add(endpoint("d"))
    .add(endpoint("e"))
    .add(endpoint("f"))
).pipe(SchemaCompat.withErrorResponses)

const describe = Effect.fn("describe")(function* ({ path }: { path: { id: string } }) {
  return yield* Effect.succeed(path.id)
})
const typed = HttpApiBuilder.handler(Api, "things", "e", (request) => Effect.succeed(request.query.q))

const ThingsLive = HttpApiBuilder.group(Api, "things", (handlers) =>
  handlers
    .handle("a", ({ params, query: { q } }) => Effect.succeed(JSON.stringify({ path: params, q })))
    .handle(
      "b",
      Effect.fn(function* ({ query: urlParams }) {
        const query = yield* Effect.succeed(urlParams.q)
        return query + urlParams.q
      })
    )
    .handle("c", (request) => describe({ ...request, path: request.params }))
    .handle("d", (request) => describe({ ...request, path: request.params }))
    .handle("e", typed)
    .handleRaw("f", (request) => Effect.succeed(request.params.id + request.request.method))
)

export const observeCalls = () => {
  const ApiLive = HttpApiBuilder.layer(Api).pipe(Layer.provide(ThingsLive), Layer.provideMerge(HttpServer.layerServices))
  const { handler } = HttpRouter.toWebHandler(ApiLive, { disableLogger: true })
  return Effect.gen(function* () {
    const { things } = yield* HttpApiClient.make(Api, { baseUrl: "http://app.test" })
    const [path, urlParams] = [{ id: "1" }, { q: "x" }]
    const request = { path, urlParams }
    type Wanted = Parameters<typeof things.a>[0]
    const wanted: Wanted = { params: path, query: urlParams }
    const id: Wanted["params"]["id"] = wanted.params.id
    const [text, response] = yield* things.a({ params: path, query: urlParams, responseMode: "decoded-and-response" })
    return [
      [text, response.status, id],
      yield* things.b({ ...request, params: request.path, query: request.urlParams }),
      yield* things.c({ ...request, params: request.path, query: request.urlParams, responseMode: "decoded-only" }),
      yield* Effect.all([things.d, things.e, things.f].map((call) => call({ params: { id: "2" }, query: urlParams })))
    ]
  }).pipe(
    Effect.provide(FetchHttpClient.layer),
    Effect.provideService(FetchHttpClient.Fetch, (url, init) => handler(new Request(url, init))),
    Effect.runPromise
  )
}
