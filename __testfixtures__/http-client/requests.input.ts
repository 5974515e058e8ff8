import { HttpClient, HttpClientRequest, HttpClientResponse } from "@effect/platform"
import { Effect } from "effect"

const echo = HttpClient.make((request, url) =>
  Effect.succeed(
    HttpClientResponse.fromWeb(request, new Response(`${request.method} ${url} ${"traceparent" in request.headers}`))
  )
)
const ask = (client: HttpClient.HttpClient, path: string) =>
  Effect.runPromise(Effect.flatMap(client.execute(HttpClientRequest.del(path)), (response) => response.text))
const under = (base: string) => HttpClient.mapRequest(echo, HttpClientRequest.prependUrl(base))

export const observeUrls = () =>
  Promise.all([
    ask(echo.pipe(HttpClient.mapRequest(HttpClientRequest.prependUrl("http://shop.test/jobs"))), ":run"),
    ask(echo.pipe(HttpClient.mapRequest(HttpClientRequest.prependUrl("http://shop.test/jobs/"))), "/1"),
    ...["", "/1", "?a"].flatMap((path) => [ask(under("http://shop.test/a"), path), ask(under("http://shop.test/a/"), path)])
  ])

export const observeOptions = () =>
  Promise.all([
    ask(HttpClient.withTracerPropagation(echo, false), "http://shop.test"),
    ask(echo.pipe(HttpClient.withTracerDisabledWhen((request) => request.method === "DELETE")), "http://shop.test"),
    ask(echo.pipe(HttpClient.retryTransient({ mode: "both", times: 1 }), HttpClient.catchAll((error) => Effect.fail(error))), "http://shop.test")
  ])
