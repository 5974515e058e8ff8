import { NodeHttpServer } from "@effect/platform-node"
import { Effect, Layer } from "effect"
import { HttpRouter } from "effect/http"
import { Rpc, RpcGroup, RpcSerialization, RpcServer } from "effect/rpc"

const Rpcs = RpcGroup.make(Rpc.make("Ping"))
const Server = RpcServer.layer(Rpcs).pipe(Layer.provide(Rpcs.toLayer({ Ping: () => Effect.void })))
const Protocol = RpcServer.layerProtocolHttp({ path: "/rpc" }).pipe(Layer.provide(RpcSerialization.layerNdjson))

export const Main: Layer.Layer<never, unknown> = HttpRouter.serve(
  Server.pipe(Layer.provide(Protocol)),
  { disableLogger: true }
).pipe(
  Layer.provide(NodeHttpServer.layerTest)
)
