import { Effect } from "effect"
import { Db, type Needs } from "./aliases"

const length: Effect.Effect<number, never, Needs> = Effect.map(Db, (db) => db.name.length)

export const observeLength = () => Effect.runSync(Effect.provide(length, Db.Default))
