import { HttpClient, HttpClientResponse } from "@effect/platform"
import { Effect } from "effect"

const refusing = HttpClient.make((request) =>
  Effect.succeed(HttpClientResponse.fromWeb(request, new Response(null, { status: 503 })))
).pipe(HttpClient.filterStatusOk)

const lenient: HttpClient.HttpClient = refusing.pipe(
  HttpClient.catchAll((error) => Effect.succeed(HttpClientResponse.fromWeb(error.request, new Response("cached"))))
)

export const observeRecovery = () =>
  Effect.runPromise(Effect.flatMap(lenient.get("https://example.com"), (response) => response.text))
