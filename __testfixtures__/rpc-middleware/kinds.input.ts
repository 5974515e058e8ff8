import { Headers } from "@effect/platform"
import { Rpc, RpcGroup, RpcMiddleware, RpcTest } from "@effect/rpc"
import { Context, Effect, Layer, Schema } from "effect"

const seen: Array<string> = []
class Denied extends Schema.TaggedError<Denied>()("Denied", {}) {}
class User extends Context.Tag("User")<User, string>() {}
class Locale extends Context.Tag("Locale")<Locale, string>() {}

class Auth extends RpcMiddleware.Tag<Auth>()("Auth", { provides: User, failure: Denied, requiredForClient: true }) {}
class Translate extends RpcMiddleware.Tag<Translate>()("Translate", { provides: Locale, optional: true }) {}
class Audit extends RpcMiddleware.Tag<Audit>()("Audit") {}
class Timed extends RpcMiddleware.Tag<Timed>()("Timed", { wrap: true }) {}

const AuthLive = Layer.effect(
  Auth,
  Effect.gen(function* () {
    const known = yield* Effect.succeed(["ann"])
    return Effect.fn("auth")(function* ({ headers }) {
      if (!known.includes(headers.user ?? "")) return yield* new Denied()
      return "Ann"
    })
  })
)
const AuthClient = RpcMiddleware.layerClient(Auth, ({ request, rpc }) =>
  Effect.succeed({ ...request, headers: Headers.set(request.headers, "user", rpc._tag === "Me" ? "ann" : "bob") })
)
const TranslateLive = Layer.succeed(Translate, () => Effect.fail("no locale"))
const audit = (options: { readonly rpc: { readonly _tag: string } }) => Effect.sync(() => void seen.push(options.rpc._tag))
const AuditLive = Layer.succeed(Audit, Audit.of(audit))
const TimedLive = Layer.succeed(
  Timed,
  Timed.of((options) => Effect.tap(options.next, () => Effect.sync(() => seen.push(`done ${options.rpc._tag}`))))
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
