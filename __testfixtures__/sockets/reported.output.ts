import { Ndjson } from "effect/encoding"
import { Socket } from "effect/socket"
import { Worker } from "effect/workers"

// TODO(schema-codemod): @effect/platform/Socket.layerWebSocket: Drop the option, and catch the "SocketCloseError" reasons whose `code` is clean.
export const connection = Socket.layerWebSocket("ws://shop.test", { closeCodeIsError: (code) => code !== 1000 })
export const lines = Ndjson.decodeString()
// TODO(schema-codemod): @effect/platform/Worker.makePool: Describe the requests as an RpcGroup. Use `RpcClient.layerProtocolWorker` for the pool, and `RpcServer.layerProtocolWorkerRunner` in the worker.
export const pool = Worker.makePool({ size: 1 })
