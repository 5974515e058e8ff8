import { Context, Effect, Layer, Logger } from "effect"

class Db extends Context.Service<Db, string>()("Db") {}
class Repo extends Context.Service<Repo, string>()("Repo") {}

const RepoLive = Layer.effect(Repo, Db).pipe(Layer.provideMerge(Layer.merge(Layer.succeed(Db, "private"), Logger.layer([Logger.consolePretty(), Logger.tracerLogger]))))

export const program = Effect.all([Db, Repo]).pipe(Effect.provide(RepoLive, { local: true }), Effect.provideService(Db, "public"))
export const Held = Effect.acquireRelease(Effect.succeed("held"), () => Effect.void).pipe(Layer.effect(Repo))
