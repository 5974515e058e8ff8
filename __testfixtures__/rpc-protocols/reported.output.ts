import { Effect, Layer, Schedule } from "effect"
import { HttpRouter, HttpServer } from "effect/http"
import {
  Rpc,
  RpcClient,
  type RpcClientError,
  RpcGroup,
  RpcSerialization,
  RpcServer
} from "effect/rpc"

const group = RpcGroup.make(Rpc.make("Ping"))
const Handlers = group.toLayer({ Ping: () => Effect.void })

export const Routes = RpcServer.layerHttp({ group, path: "/rpc", protocol: "http" })
export const web = HttpRouter.toWebHandler(
  RpcServer.layerHttp({ group, path: "*", protocol: "http", disableTracing: true }).pipe(
    Layer.provide(Layer.mergeAll(Handlers, RpcSerialization.layerJson, HttpServer.layerServices))
  ),
  { disableLogger: true }
)
export const Socket = RpcClient.layerProtocolSocket({ retryPolicy: Schedule.forever })
// TODO(schema-codemod): @effect/rpc/RpcSerialization.layerMsgPack: Use `RpcSerialization.layerSchemaBinary()` or `layerNdjson`, on both ends.
export const Packed = RpcSerialization.layerMsgPack
// TODO(schema-codemod): RpcClientError's reason, cause: Test `reason._tag`, and build one as `new RpcClientError({ reason: new RpcClientDefect({ message, cause }) })`.
export const isProtocol = (error: RpcClientError.RpcClientError) => error.reason === "Protocol"
