import { Effect } from "effect"
import { Ndjson } from "effect/encoding"
import { Socket } from "effect/socket"
import { Worker } from "effect/workers"

export const echo = Effect.gen(function* () {
  // TODO(schema-codemod): @effect/platform/Socket.makeWebSocket: Drop the option, and catch the "SocketCloseError" reasons whose `code` is clean.
  const socket = yield* Socket.makeWebSocket("ws://shop.test", { closeCodeIsError: (code) => code !== 1000 })
  const write = yield* Effect.map(socket.writer, (writer) => writer.write)
  // TODO(schema-codemod): Socket's run, runRaw: Run `Socket.toStream(socket)` or pull from `socket.reader`, and catch the "SocketCloseError" reasons that are clean.
  yield* socket.run(write)
})
export const lines = Ndjson.decodeString()
// TODO(schema-codemod): @effect/platform/Worker.makePool: Describe the requests as an RpcGroup. Use `RpcClient.layerProtocolWorker` for the pool, and `RpcServer.layerProtocolWorkerRunner` in the worker.
export const pool = Worker.makePool({ size: 1 })
