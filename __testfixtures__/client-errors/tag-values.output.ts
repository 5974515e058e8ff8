import { Data, Effect } from "effect"
import { HttpClient, HttpClientError, HttpClientResponse } from "effect/http"

class Empty extends Data.TaggedError("Empty") {}

const client = HttpClient.make((request, url) =>
  url.pathname === "/down"
    ? Effect.fail(new HttpClientError.HttpClientError({
      reason: new HttpClientError.TransportError({ request })
    }))
    : Effect.succeed(HttpClientResponse.fromWeb(request, new Response("", { status: url.pathname === "/ok" ? 200 : 500 })))
).pipe(HttpClient.filterStatusOk)

const get = (path: string) => client.get(`https://app.test/${path}`)

export const observeAlone = () =>
  Effect.forEach(["down", "broken"], (path) => Effect.map(Effect.flip(get(path)), (e) => `failed: ${"response" in e.reason ? "ResponseError" : "RequestError"}`)).pipe(Effect.runPromise)

export const observeAmongOthers = () =>
  Effect.forEach(["down", "broken", "ok"], (path) =>
    get(path).pipe(
      Effect.flatMap(() => Effect.fail(new Empty())),
      Effect.catch((e) => Effect.succeed({ kind: e._tag !== "HttpClientError" ? e._tag : "response" in e.reason ? "ResponseError" : "RequestError" }))
    )
  ).pipe(Effect.runPromise)
