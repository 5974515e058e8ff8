import { Effect } from "effect"
import { HttpClient, HttpClientRequest, HttpClientResponse } from "effect/http"
import * as SchemaCompat from "../schema-compat"

const echo = HttpClient.make((request, url) =>
  Effect.succeed(
    HttpClientResponse.fromWeb(request, new Response(`${request.method} ${url} ${"traceparent" in request.headers}`))
  )
)
const ask = (client: HttpClient.HttpClient, path: string) =>
  Effect.runPromise(Effect.flatMap(client.execute(HttpClientRequest.delete(path)), (response) => response.text))
const under = (base: string) => HttpClient.mapRequest(echo, SchemaCompat.prependUrl(base))

export const observeUrls = () =>
  Promise.all([
    ask(echo.pipe(HttpClient.mapRequest(HttpClientRequest.updateUrl((url) => "http://shop.test/jobs" + url))), ":run"),
    ask(echo.pipe(HttpClient.mapRequest(HttpClientRequest.prependUrl("http://shop.test/jobs/"))), "/1"),
    ...["", "/1", "?a"].flatMap((path) => [ask(under("http://shop.test/a"), path), ask(under("http://shop.test/a/"), path)])
  ])

export const observeOptions = () =>
  Promise.all([
    ask(echo.pipe(HttpClient.transformResponse(Effect.provideService(HttpClient.TracerPropagationEnabled, false))), "http://shop.test"),
    ask(echo.pipe(HttpClient.transformResponse(Effect.provideService(HttpClient.TracerDisabledWhen, (request) => request.method === "DELETE"))), "http://shop.test"),
    ask(echo.pipe(HttpClient.retryTransient({ retryOn: "errors-and-responses", times: 1 }), HttpClient.catch((error) => Effect.fail(error))), "http://shop.test")
  ])
