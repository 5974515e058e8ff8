import { Effect } from "effect"
import { HttpClient, HttpClientError, HttpClientResponse } from "effect/http"

const refusing = HttpClient.make((request) =>
  Effect.succeed(HttpClientResponse.fromWeb(request, new Response(null, { status: 503 })))
).pipe(HttpClient.filterStatusOk)

const lenient: HttpClient.HttpClient = refusing.pipe(
  HttpClient.catch((error) => Effect.succeed(HttpClientResponse.fromWeb(error.request, new Response("cached")))),
  HttpClient.transformResponse((response): Effect.Effect<HttpClientResponse.HttpClientResponse, HttpClientError.HttpClientError> => response)
)

export const observeRecovery = () =>
  Effect.runPromise(Effect.flatMap(lenient.get("https://example.com"), (response) => response.text))
