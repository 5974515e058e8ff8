import { Data, Effect } from "effect"
import { HttpClient, type HttpClientError } from "effect/http"

// TODO(schema-codemod): testing for HttpServerError: If that error can arrive here, test for "HttpServerError", and then look at its `reason._tag`.
// TODO(schema-codemod): testing for HttpClientError: If that error can arrive here, test for "HttpClientError", and then look at its `reason._tag`.
export const isAnswered = (error: any) => error._tag === "ResponseError"
export const label = (error: any) => `${error._tag}/${error.reason}`

export const logged = HttpClient.get("/").pipe(Effect.tapError((e) => Effect.log("response" in e.reason ? "ResponseError" : "RequestError")))

class RequestError extends Data.TaggedError("RequestError")<{ readonly reason: string }> {}
export const own = Effect.fail(new RequestError({ reason: "Transport" })).pipe(
  Effect.catchTag("RequestError", (e) => Effect.succeed(e.reason === "Transport"))
)

export const named = HttpClient.get("/").pipe(Effect.mapError(({ _tag }) => `failed: ${_tag}`))
// TODO(schema-codemod): reading HttpClientError: If the kind of error matters here, read `reason._tag`.
export const compared = HttpClient.get("/").pipe(Effect.mapError(({ _tag }) => _tag === "ResponseError"))
// TODO(schema-codemod): reading HttpClientError: Map each `reason._tag` to the literal that this place asks for.
export const kind = (error: HttpClientError.HttpClientError): "Transport" | "Encode" | "InvalidUrl" => error.reason._tag.replace(/Error$/, "")
