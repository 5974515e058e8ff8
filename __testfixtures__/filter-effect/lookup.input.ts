import { Effect, Schema } from "effect"

export const Handle = Schema.filterEffect(Schema.String, (name) => Effect.promise(async () => name !== "a" || "taken"))
