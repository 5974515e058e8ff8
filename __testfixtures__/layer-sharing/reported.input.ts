import { Context, Effect, Layer, Logger } from "effect"

class Db extends Context.Tag("Db")<Db, string>() {}
class Repo extends Context.Tag("Repo")<Repo, string>() {}

const RepoLive = Layer.effect(Repo, Db).pipe(Layer.provide(Layer.merge(Layer.succeed(Db, "private"), Logger.pretty)))

export const program = Effect.all([Db, Repo]).pipe(Effect.provide(RepoLive), Effect.provideService(Db, "public"))
export const Held = Effect.acquireRelease(Effect.succeed("held"), () => Effect.void).pipe(Layer.effect(Repo))
