import { Effect, Request, RequestResolver } from "effect"

interface GetName extends Request.Request<string> {
  readonly id: number
}

const answer = (request: GetName) => Request.succeed(request, "name")

export const resolver = () =>
  RequestResolver.makeBatched((requests: Array<GetName>) => Effect.forEach(requests, answer, { discard: true }))

export const cached = () => Effect.withRequestCaching(Effect.void, true)

export const both = (requests: Array<GetName>, names: RequestResolver.RequestResolver<GetName>) =>
  Effect.forEach(requests, (request) => Effect.request(request, names), { concurrency: 2 })
