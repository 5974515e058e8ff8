import { Rpc, RpcGroup, RpcServer } from "@effect/rpc"
import { Effect, Schema, Stream } from "effect"

class Pet extends Schema.Class<Pet>("Pet")({ name: Schema.String }) {}

class Pets extends RpcGroup.make(
  Rpc.make("One", { success: Pet }),
  Rpc.make("Page", { success: Schema.Struct({ pets: Schema.Array(Pet) }) }),
  Rpc.make("All", { success: Pet, stream: true }),
  Rpc.make("Count", { success: Schema.Struct({ pets: Schema.Int }) })
) {}

export const Handlers = Pets.toLayer({
  One: () => Effect.succeed({ name: "Tom" }),
  Page: () => Effect.succeed({ pets: [{ name: "Tom" }] }),
  All: () => Stream.make({ name: "Tom" }),
  Count: () => Effect.succeed({ pets: 1 })
})

export const Server = RpcServer.layer(Pets)
