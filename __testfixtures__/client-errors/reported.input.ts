import { HttpClient, type HttpClientError } from "@effect/platform"
import { Data, Effect } from "effect"

export const isAnswered = (error: any) => error._tag === "ResponseError"
export const label = (error: any) => `${error._tag}/${error.reason}`

export const logged = HttpClient.get("/").pipe(Effect.tapError((e) => Effect.log(e._tag)))

class RequestError extends Data.TaggedError("RequestError")<{ readonly reason: string }> {}
export const own = Effect.fail(new RequestError({ reason: "Transport" })).pipe(
  Effect.catchTag("RequestError", (e) => Effect.succeed(e.reason === "Transport"))
)

export const named = HttpClient.get("/").pipe(Effect.mapError(({ _tag }) => `failed: ${_tag}`))
export const compared = HttpClient.get("/").pipe(Effect.mapError(({ _tag }) => _tag === "ResponseError"))
export const kind = (error: HttpClientError.RequestError): "Transport" | "Encode" | "InvalidUrl" => error.reason
