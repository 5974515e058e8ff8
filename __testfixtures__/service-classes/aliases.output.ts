import { Context, Effect, Layer } from "effect"

export class Db extends Context.Service<Db>()("Db", { make: Effect.sync(() => ({ name: "db" })) }) {
  static readonly Default = Layer.effect(this, this.make)
}

type Services = Db
type App<A> = Effect.Effect<A, never, Services>
export type Needs = Db

const name: App<string> = Effect.map(Db, (db) => db.name)

export const observeName = () => Effect.runSync(Effect.provide(name, Db.Default))
