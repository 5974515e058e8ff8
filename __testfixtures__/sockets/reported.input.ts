import { Ndjson, Socket, Worker } from "@effect/platform"

export const connection = Socket.layerWebSocket("ws://shop.test", { closeCodeIsError: (code) => code !== 1000 })
export const lines = Ndjson.unpackString()
export const pool = Worker.makePool({ size: 1 })
