import { Ndjson, Socket, Worker } from "@effect/platform"
import { Effect } from "effect"

export const echo = Effect.gen(function* () {
  const socket = yield* Socket.makeWebSocket("ws://shop.test", { closeCodeIsError: (code) => code !== 1000 })
  const write = yield* socket.writer
  yield* socket.run(write)
})
export const lines = Ndjson.unpackString()
export const pool = Worker.makePool({ size: 1 })
