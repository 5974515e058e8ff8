import { HttpServer } from "@effect/platform"
import { Rpc, RpcClient, type RpcClientError, RpcGroup, RpcSerialization, RpcServer } from "@effect/rpc"
import { Effect, Layer, Schedule } from "effect"

const group = RpcGroup.make(Rpc.make("Ping"))
const Handlers = group.toLayer({ Ping: () => Effect.void })

export const Routes = RpcServer.layerHttpRouter({ group, path: "/rpc", protocol: "http" })
export const web = RpcServer.toWebHandler(group, {
  layer: Layer.mergeAll(Handlers, RpcSerialization.layerJson, HttpServer.layerContext),
  disableTracing: true
})
export const Socket = RpcClient.layerProtocolSocket({ retrySchedule: Schedule.forever })
export const Packed = RpcSerialization.layerMsgPack
export const isProtocol = (error: RpcClientError.RpcClientError) => error.reason === "Protocol"
