import { HttpRouter, HttpServer } from "@effect/platform"
import { NodeHttpServer } from "@effect/platform-node"
import { Rpc, RpcGroup, RpcSerialization, RpcServer } from "@effect/rpc"
import { Effect, Layer } from "effect"

const Rpcs = RpcGroup.make(Rpc.make("Ping"))
const Server = RpcServer.layer(Rpcs).pipe(Layer.provide(Rpcs.toLayer({ Ping: () => Effect.void })))
const Protocol = RpcServer.layerProtocolHttp({ path: "/rpc" }).pipe(Layer.provide(RpcSerialization.layerNdjson))

export const Main: Layer.Layer<never, unknown> = HttpRouter.Default.serve().pipe(
  HttpServer.withLogAddress,
  Layer.provide(Server),
  Layer.provide(Protocol),
  Layer.provide(NodeHttpServer.layerTest)
)
