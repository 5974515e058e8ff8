import { Data, Effect, Match } from "effect"
import { HttpClient, HttpClientError, HttpClientResponse } from "effect/http"
import * as SchemaCompat from "../schema-compat"

class Offline extends Data.TaggedError("Offline") {}
class Refused extends Data.TaggedError("Refused")<{ readonly status: number }> {}

const client = HttpClient.make((request, url) =>
  url.pathname === "/down"
    ? Effect.fail(new HttpClientError.HttpClientError({
      reason: new HttpClientError.TransportError({ request, description: "no route" })
    }))
    : Effect.succeed(HttpClientResponse.fromWeb(request, new Response("{", { status: Number(url.pathname.slice(1)) })))
).pipe(HttpClient.filterStatusOk)

const load = (path: string) => Effect.flatMap(client.get(`http://shop.test${path}`), (response) => response.json)

const tryAll = <A, E>(handle: (effect: ReturnType<typeof load>) => Effect.Effect<A, E>) =>
  Promise.all(
    ["/down", "/200", "/404"].map((path) =>
      Effect.runPromise(Effect.match(handle(load(path)), { onSuccess: String, onFailure: () => "passed on" }))
    )
  )

export const observeOneByOne = () =>
  tryAll((effect): Effect.Effect<unknown> =>
    effect.pipe(
      Effect.catchIf(
        (error) => !("response" in error.reason),
        (e) => Effect.succeed(`${e.reason._tag.replace(/Error$/, "")}: ${e.reason.description}`)
      ),
      Effect.catchIf(
        (error): error is HttpClientError.HttpClientError & { readonly reason: HttpClientError.ResponseError } =>
          "response" in error.reason,
        ({ reason: { response } }) => Effect.succeed(response.status)
      ),
      Effect.catchTag("HttpClientError", Effect.die)
    )
  )

export const observeOnlyOne = () =>
  tryAll((effect) => Effect.catchIf(
    effect,
    (error): error is HttpClientError.HttpClientError & { readonly reason: HttpClientError.ResponseError } =>
      "response" in error.reason,
    (e) => Effect.sync(() => e.reason.response.status)
  ))

export const observePassedOn = () =>
  tryAll((effect) =>
    effect.pipe(
      Effect.catchTag("HttpClientError", (e) =>
        e.reason._tag === "StatusCodeError" && e.reason.response.status === 404 ? Effect.succeed(null) : Effect.fail(e)
      )
    )
  )

export const observeCases = () =>
  tryAll((effect) =>
    effect.pipe(
      Effect.catchTags({
        HttpClientError: (error) => Match.value(error).pipe(
          Match.when(
            (error): error is HttpClientError.HttpClientError & { readonly reason: HttpClientError.ResponseError } =>
              "response" in error.reason,
            (e) => Effect.fail(new Refused({ status: e.reason.response.status }))
          ),
          Match.orElse(() => Effect.fail(new Offline()))
        )
      }),
      Effect.catchTags({ Offline: () => Effect.succeed(0), Refused: (e) => Effect.succeed(e.status) })
    )
  )

export const observeBranches = () =>
  tryAll((effect) =>
    Effect.catchTags(effect, {
      HttpClientError: (e) =>
        "response" in e.reason
          ? Effect.succeed(e.reason.response.status)
          : Effect.succeed(e.request.url.length)
    })
  )

export const observeAlike = () =>
  tryAll((effect) => Effect.catchTags(effect, { HttpClientError: () => Effect.void }))

export const observeTapped = async () => {
  const seen: Array<string> = []
  await tryAll((effect) => effect.pipe(Effect.tapErrorTag("HttpClientError", (error) => Match.value(error).pipe(
    Match.when(
      (error) => !("response" in error.reason),
      (e) => Effect.sync(() => seen.push(e.reason.methodAndUrl))
    ),
    Match.orElse(() => Effect.void)
  ))))
  return seen
}

const bySwitch = (error: HttpClientError.HttpClientError | Offline): string => {
  switch (error._tag) {
    case "Offline":
      return "offline"
    case "HttpClientError":
      if (!("response" in error.reason)) return "no answer"
      return `status ${error.reason.response.status}`
  }
}
const byTest = (error: HttpClientError.HttpClientError | Offline) =>
  error._tag === "HttpClientError" && "response" in error.reason ? error.reason.response.status : error._tag !== "HttpClientError"
const byClass = (error: unknown) => error instanceof HttpClientError.HttpClientError && "response" in error.reason && error.reason.response.status
const byMatch = Match.type<HttpClientError.HttpClientError>().pipe(
  Match.when(
    (error): error is HttpClientError.HttpClientError & { readonly reason: HttpClientError.ResponseError } =>
      "response" in error.reason,
    (e) => e.reason.response.status
  ),
  Match.tag("HttpClientError", () => 0),
  Match.exhaustive
)

const statusOf = (error: HttpClientError.HttpClientError) => SchemaCompat.fromReason(error, "response").status

export const observeHandedOn = () =>
  tryAll((effect) => Effect.map(Effect.flip(effect), (e) => "response" in e.reason && statusOf(e)))

export const observeTests = () =>
  tryAll((effect) => Effect.map(Effect.flip(effect), (e) => [bySwitch(e), byTest(e), byClass(e), byMatch(e)]))
