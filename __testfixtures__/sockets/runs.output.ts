import { Effect } from "effect"
import { Socket } from "effect/socket"
import * as SchemaCompat from "../schema-compat"

const streams = Effect.sync(() => ({
  readable: new ReadableStream<string>({
    start(controller) {
      controller.enqueue("a")
      controller.enqueue("b")
    },
    pull: (controller) => new Promise((resolve) => setTimeout(resolve)).then(() => controller.close())
  }),
  writable: new WritableStream<Uint8Array>()
}))

export const observeRuns = () =>
  Effect.gen(function* () {
    const seen: Array<unknown> = []
    const quiet = yield* Socket.fromTransformStream(streams)
    yield* SchemaCompat.runSocket(quiet, (bytes) => Effect.sync(() => seen.push(bytes.length)))
    seen.push(yield* Effect.flip(SchemaCompat.runSocketRaw(quiet, (text) => Effect.fail(`refused ${text}`))))

    const strict = yield* Socket.fromTransformStream(streams)
    const write = yield* Effect.map(strict.writer, (writer) => writer.write)
    const failure = yield* Effect.flip(SchemaCompat.runSocketRaw(strict, () => {}, { onOpen: Effect.orDie(write("hello")), closeCodeIsError: (code) => code === 1000 }))
    return [seen, failure.reason._tag === "SocketCloseError" && failure.reason.code]
  }).pipe(Effect.scoped, Effect.runPromise)

export const isBuilt = Socket.isSocketError(new Socket.SocketError({
  reason: new Socket.SocketOpenError({ kind: "Unknown", cause: "refused" })
}))
