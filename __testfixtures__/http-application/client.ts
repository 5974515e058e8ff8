import { FetchHttpClient, HttpApiClient, HttpClient, HttpClientRequest } from "@effect/platform"
import { Effect } from "effect"
import { Library } from "./api"

/** What each call gives, or the tag of its error. */
export const visit = (server: (request: Request) => Promise<Response>, card: string) =>
  Effect.gen(function* () {
    const library = yield* HttpApiClient.make(Library, {
      baseUrl: "http://library.test",
      transformClient: HttpClient.mapRequest(HttpClientRequest.bearerToken(card))
    })
    const calls: Array<Effect.Effect<unknown, { readonly _tag: string }>> = [
      library.hours({ urlParams: { day: "monday" } }),
      library.hours({ urlParams: { day: "sunday" } }),
      library.loans.find({ path: { id: 1 } }),
      library.loans.find({ path: { id: 3 } }),
      library.loans.renew({ path: { id: 1 }, payload: { days: 1, reason: undefined } }),
      library.loans.renew({ path: { id: 2 }, payload: { days: 1 } }),
      library.loans.renew({ path: { id: 1 }, payload: { days: NaN } }),
      library.loans.giveBack({ path: { id: 1 } })
    ]
    return yield* Effect.forEach(calls, Effect.match({ onSuccess: (value) => value, onFailure: (error) => error._tag }))
  }).pipe(
    Effect.provide(FetchHttpClient.layer),
    Effect.provideService(FetchHttpClient.Fetch, (url, init) => server(new Request(url, init))),
    Effect.runPromise
  )
