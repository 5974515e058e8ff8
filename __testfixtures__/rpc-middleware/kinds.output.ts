import { Context, Effect, Layer, Schema } from "effect"
import { Headers } from "effect/http"
import { Rpc, RpcGroup, RpcMiddleware, RpcTest } from "effect/rpc"

const seen: Array<string> = []
class Denied extends Schema.TaggedError<Denied>()("Denied", {}) {}
class User extends Context.Service<User, string>()("User") {}
class Locale extends Context.Service<Locale, string>()("Locale") {}

class Auth extends RpcMiddleware.Service<Auth, { provides: User }>()("Auth", { error: Denied, requiredForClient: true }) {}
class Translate extends RpcMiddleware.Service<Translate>()("Translate") {}
class Audit extends RpcMiddleware.Service<Audit>()("Audit") {}
class Timed extends RpcMiddleware.Service<Timed>()("Timed") {}

const AuthLive = Layer.effect(
  Auth,
  Effect.gen(function* () {
    const known = yield* Effect.succeed(["ann"])
    return (next, { headers }) =>
      Effect.provideServiceEffect(
        next,
        User,
        Effect.gen(function* () {
          if (!known.includes(headers.user ?? "")) return yield* new Denied()
          return "Ann"
        }).pipe(Effect.withSpan("auth"))
      )
  })
)
const AuthClient = RpcMiddleware.layerClient(Auth, ({ next, request, rpc }) =>
  Effect.flatMap(
    Effect.succeed({ ...request, headers: Headers.set(request.headers, "user", rpc._tag === "Me" ? "ann" : "bob") }),
    next
  )
)
const TranslateLive = Layer.succeed(Translate, (next) =>
  Effect.matchEffect(Effect.fail("no locale"), {
    onFailure: () => next,
    onSuccess: (service) => Effect.provideService(next, Locale, service)
  }))
const audit = (options: { readonly rpc: { readonly _tag: string } }) => Effect.sync(() => void seen.push(options.rpc._tag))
const AuditLive = Layer.succeed(Audit, Audit.of((next, options) =>
  Effect.andThen(
    audit(options),
    next
  )))
const TimedLive = Layer.succeed(
  Timed,
  Timed.of((next, options) => Effect.tap(next, () => Effect.sync(() => seen.push(`done ${options.rpc._tag}`))))
)

const Rpcs = RpcGroup.make(Rpc.make("Me", { success: Schema.String }), Rpc.make("Other"))
  .middleware(Auth)
  .middleware(Translate)
  .middleware(Audit)
  .middleware(Timed)
const Handlers = Rpcs.toLayer({ Me: () => Effect.map(User, (name) => `I am ${name}`), Other: () => Effect.void })

export const observeOrder = () =>
  Effect.gen(function* () {
    const client = yield* RpcTest.makeClient(Rpcs)
    return [yield* client.Me(), (yield* Effect.flip(client.Other()))._tag, seen]
  }).pipe(Effect.scoped, Effect.provide([Handlers, AuthLive, AuthClient, TranslateLive, AuditLive, TimedLive]), Effect.runPromise)
