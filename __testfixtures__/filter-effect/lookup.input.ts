import { Effect, Schema } from "effect"

export const Handle = Schema.filterEffect(Schema.String, (name) => Effect.promise(async () => name !== "a" || "taken"))
export const Level = Schema.Int.pipe(Schema.filterEffect((n) => Effect.succeed([n > 0 || "low", n < 9 || { path: [], message: "high" }])))
