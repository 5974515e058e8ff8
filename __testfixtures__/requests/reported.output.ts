import { Effect, Request, RequestResolver } from "effect"

interface GetName extends Request.Request<string> {
  readonly id: number
}

// TODO(schema-codemod): Request.succeed: Read `entry.request`, and pass the entry itself to `Request.succeed` and its kin.
const answer = (request: GetName) => Request.succeed(request, "name")

export const resolver = () =>
  // TODO(schema-codemod): RequestResolver.makeBatched: Read `entry.request`, and pass the entry itself to `Request.succeed` and its kin.
  RequestResolver.makeBatched((requests: Array<GetName>) => Effect.forEach(requests, answer, { discard: true }))

// TODO(schema-codemod): Effect.withRequestCaching: v4 caches per resolver: wrap it in `RequestResolver.withCache` or `RequestResolver.asCache`.
export const cached = () => Effect.withRequestCaching(Effect.void, true)

export const both = (requests: Array<GetName>, names: RequestResolver.RequestResolver<GetName>) =>
  Effect.forEach(requests, (request) => Effect.request(request, names), { concurrency: 2 })
