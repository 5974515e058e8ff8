import {
  FetchHttpClient,
  HttpApi,
  HttpApiBuilder,
  HttpApiClient,
  HttpApiEndpoint,
  HttpApiGroup,
  HttpServer
} from "@effect/platform"
import { Effect, Layer, Schema } from "effect"

const endpoint = <Name extends string>(name: Name) =>
  HttpApiEndpoint.get(name, `/${name}/:id`)
    .setPath(Schema.Struct({ id: Schema.String }))
    .setUrlParams(Schema.Struct({ q: Schema.String }))
    .addSuccess(Schema.String)

const Api = HttpApi.make("api").add(
  HttpApiGroup.make("things")
    .add(endpoint("a"))
    .add(endpoint("b"))
    .add(endpoint("c"))
    .add(endpoint("d"))
    .add(endpoint("e"))
    .add(endpoint("f"))
)

const describe = Effect.fn("describe")(function* ({ path }: { path: { id: string } }) {
  return yield* Effect.succeed(path.id)
})
const typed = HttpApiBuilder.handler(Api, "things", "e", (request) => Effect.succeed(request.urlParams.q))

const ThingsLive = HttpApiBuilder.group(Api, "things", (handlers) =>
  handlers
    .handle("a", ({ path, urlParams: { q } }) => Effect.succeed(JSON.stringify({ path, q })))
    .handle(
      "b",
      Effect.fn(function* ({ urlParams }) {
        const query = yield* Effect.succeed(urlParams.q)
        return query + urlParams.q
      })
    )
    .handle("c", describe)
    .handle("d", (request) => describe(request))
    .handle("e", typed)
    .handleRaw("f", (request) => Effect.succeed(request.path.id + request.request.method))
)

export const observeCalls = () => {
  const ApiLive = HttpApiBuilder.api(Api).pipe(Layer.provide(ThingsLive), Layer.merge(HttpServer.layerContext))
  const { handler } = HttpApiBuilder.toWebHandler(ApiLive)
  return Effect.gen(function* () {
    const { things } = yield* HttpApiClient.make(Api, { baseUrl: "http://app.test" })
    const [path, urlParams] = [{ id: "1" }, { q: "x" }]
    const request = { path, urlParams }
    type Wanted = Parameters<typeof things.a>[0]
    const wanted: Wanted = { path, urlParams }
    const id: Wanted["path"]["id"] = wanted.path.id
    const [text, response] = yield* things.a({ path, urlParams, withResponse: true })
    return [
      [text, response.status, id],
      yield* things.b(request),
      yield* things.c({ ...request, withResponse: false }),
      yield* Effect.all([things.d, things.e, things.f].map((call) => call({ path: { id: "2" }, urlParams })))
    ]
  }).pipe(
    Effect.provide(FetchHttpClient.layer),
    Effect.provideService(FetchHttpClient.Fetch, (url, init) => handler(new Request(url, init))),
    Effect.runPromise
  )
}
