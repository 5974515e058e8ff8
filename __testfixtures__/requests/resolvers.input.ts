import { Effect, Request, RequestResolver } from "effect"

interface GetName extends Request.Request<string, string> {
  readonly _tag: "GetName"
  readonly id: number
}
const GetName = Request.tagged<GetName>("GetName")

class GetAge extends Request.TaggedClass("GetAge")<number, never, { readonly id: number }> {}

export type Name = Request.Request.Success<GetName>

const batches: Array<Array<number>> = []

const names = RequestResolver.makeBatched((requests: ReadonlyArray<GetName>) =>
  Effect.sync(() => batches.push(requests.map(({ id }) => id))).pipe(
    Effect.andThen(
      Effect.forEach(requests, (request) => Request.succeed(request, `user ${request.id}`), { discard: true })
    )
  )
)
const ages = RequestResolver.fromEffect((request: GetAge) => Effect.andThen(Effect.succeed(10), (n) => request.id * n))
const doubled = RequestResolver.fromFunction(({ id }: GetAge) => id * 2)
const tagged = RequestResolver.fromEffectTagged<GetAge>()({
  GetAge: (requests) => Effect.succeed(requests.map((request) => request.id))
})

export const observeRequests = () =>
  Effect.gen(function* () {
    const all = yield* Effect.forEach([1, 2], (id) => Effect.request(GetName({ id }), names))
    const request = new GetAge({ id: 3 })
    return [
      all,
      batches,
      yield* Effect.forEach([ages, doubled, tagged], (resolver) => Effect.request(request, resolver))
    ]
  }).pipe(Effect.runPromise)
