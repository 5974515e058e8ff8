import { HttpClient, HttpClientError, HttpClientResponse } from "@effect/platform"
import { Data, Effect, Match } from "effect"

class Offline extends Data.TaggedError("Offline") {}
class Refused extends Data.TaggedError("Refused")<{ readonly status: number }> {}

const client = HttpClient.make((request, url) =>
  url.pathname === "/down"
    ? Effect.fail(new HttpClientError.RequestError({ request, reason: "Transport", description: "no route" }))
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
      Effect.catchTag("RequestError", (e) => Effect.succeed(`${e.reason}: ${e.description}`)),
      Effect.catchTag("ResponseError", ({ response }) => Effect.succeed(response.status))
    )
  )

export const observeOnlyOne = () =>
  tryAll((effect) => Effect.catchTag(effect, "ResponseError", (e) => Effect.sync(() => e.response.status)))

export const observePassedOn = () =>
  tryAll((effect) =>
    effect.pipe(
      Effect.catchTag("ResponseError", (e) =>
        e.reason === "StatusCode" && e.response.status === 404 ? Effect.succeed(null) : Effect.fail(e)
      )
    )
  )

export const observeCases = () =>
  tryAll((effect) =>
    effect.pipe(
      Effect.catchTags({
        RequestError: () => Effect.fail(new Offline()),
        ResponseError: (e) => Effect.fail(new Refused({ status: e.response.status }))
      }),
      Effect.catchTags({ Offline: () => Effect.succeed(0), Refused: (e) => Effect.succeed(e.status) })
    )
  )

export const observeBranches = () =>
  tryAll((effect) =>
    Effect.catchTags(effect, {
      RequestError: (e) => Effect.succeed(e.request.url.length),
      ResponseError: (e) => Effect.succeed(e.response.status)
    })
  )

export const observeAlike = () =>
  tryAll((effect) => Effect.catchTags(effect, { RequestError: () => Effect.void, ResponseError: () => Effect.void }))

export const observeTapped = async () => {
  const seen: Array<string> = []
  await tryAll((effect) => effect.pipe(Effect.tapErrorTag("RequestError", (e) => Effect.sync(() => seen.push(e.methodAndUrl)))))
  return seen
}

const bySwitch = (error: HttpClientError.RequestError | HttpClientError.ResponseError | Offline): string => {
  switch (error._tag) {
    case "Offline":
      return "offline"
    case "RequestError":
      return "no answer"
    case "ResponseError":
      return `status ${error.response.status}`
  }
}
const byTest = (error: HttpClientError.HttpClientError | Offline) =>
  error._tag === "ResponseError" ? error.response.status : error._tag !== "RequestError"
const byClass = (error: unknown) => error instanceof HttpClientError.ResponseError && error.response.status
const byMatch = Match.type<HttpClientError.HttpClientError>().pipe(
  Match.tag("ResponseError", (e) => e.response.status),
  Match.tag("RequestError", () => 0),
  Match.exhaustive
)

const statusOf = (error: HttpClientError.ResponseError) => error.response.status

export const observeHandedOn = () =>
  tryAll((effect) => Effect.map(Effect.flip(effect), (e) => e._tag === "ResponseError" && statusOf(e)))

export const observeTests = () =>
  tryAll((effect) => Effect.map(Effect.flip(effect), (e) => [bySwitch(e), byTest(e), byClass(e), byMatch(e)]))
