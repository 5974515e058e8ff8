import { Effect, Request, RequestResolver } from "effect"

interface GetName extends Request.Request<string, string> {
  readonly _tag: "GetName"
  readonly id: number
}
const GetName = Request.tagged<GetName>("GetName")

class GetAge extends Request.TaggedClass("GetAge")<{ readonly id: number }, number, never> {}

export type Name = Request.Success<GetName>

const batches: Array<Array<number>> = []

const names = RequestResolver.make((requests: ReadonlyArray<Request.Entry<GetName>>) =>
  Effect.sync(() => batches.push(requests.map(({ request: { id } }) => id))).pipe(
    Effect.andThen(
      Effect.forEach(requests, (entry) => Request.succeed(entry, `user ${entry.request.id}`), { discard: true })
    )
  )
)
const ages = RequestResolver.fromEffect((entry: Request.Entry<GetAge>) => Effect.map(Effect.succeed(10), (n) => entry.request.id * n))
const doubled = RequestResolver.fromFunction(({ request: { id } }: Request.Entry<GetAge>) => id * 2)
const tagged = RequestResolver.fromEffectTagged<GetAge>()({
  GetAge: (requests) => Effect.succeed(requests.map((entry) => entry.request.id))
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
