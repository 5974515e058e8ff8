import { Effect } from "effect"

export class Db extends Effect.Service<Db>()("Db", { sync: () => ({ name: "db" }) }) {}

type Services = Db
type App<A> = Effect.Effect<A, never, Services>
export type Needs = Db

const name: App<string> = Effect.map(Db, (db) => db.name)

export const observeName = () => Effect.runSync(Effect.provide(name, Db.Default))
