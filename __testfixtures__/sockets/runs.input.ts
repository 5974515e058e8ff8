import { Socket } from "@effect/platform"
import { Effect } from "effect"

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
    yield* quiet.run((bytes) => Effect.sync(() => seen.push(bytes.length)))
    seen.push(yield* Effect.flip(quiet.runRaw((text) => Effect.fail(`refused ${text}`))))

    const strict = yield* Socket.fromTransformStream(streams, { closeCodeIsError: (code) => code === 1000 })
    const write = yield* strict.writer
    const failure = yield* Effect.flip(strict.runRaw(() => {}, { onOpen: Effect.orDie(write("hello")) }))
    return [seen, failure.reason === "Close" && failure.code]
  }).pipe(Effect.scoped, Effect.runPromise)

export const isBuilt = Socket.isSocketError(new Socket.SocketGenericError({ reason: "Open", cause: "refused" }))
