import { Effect, FiberSet } from "effect"
import { Socket } from "effect/socket"

interface SocketRunOptions {
  readonly onOpen?: Effect.Effect<void> | undefined
  /** By default, any code but 1000 and 1006. */
  readonly closeCodeIsError?: (code: number) => boolean
}

/** Hands each message to `handler` until the socket closes. Its effects run side by side, and one that fails ends the run. */
export const runSocketRaw = <A, E = never, R = never>(
  socket: Socket.Socket,
  handler: (message: string | Uint8Array) => Effect.Effect<A, E, R> | void,
  { onOpen, closeCodeIsError = (code) => code !== 1000 && code !== 1006 }: SocketRunOptions = {}
): Effect.Effect<void, E | Socket.SocketError, R> =>
  Effect.gen(function* () {
    const { pull } = yield* socket.reader
    const fibers = yield* FiberSet.make<unknown, E | Socket.SocketError>()
    const fork = yield* FiberSet.runtime(fibers)<R>()
    const handleNext = Effect.map(pull, (messages) => {
      for (const message of messages) {
        const result = handler(message)
        if (result && Effect.isEffect(result)) fork(result)
      }
    })
    const isClean = ({ reason }: Socket.SocketError) =>
      reason._tag === "SocketCloseError" && !closeCodeIsError(reason.code)
    const read = Effect.catchIf(Effect.forever(handleNext), isClean, () => Effect.void)
    yield* Effect.raceFirst(read, Effect.andThen(onOpen ?? Effect.void, FiberSet.join(fibers)))
  }).pipe(Effect.scoped)

/** As `runSocketRaw`, with text encoded as UTF-8. */
export const runSocket = <A, E = never, R = never>(
  socket: Socket.Socket,
  handler: (message: Uint8Array) => Effect.Effect<A, E, R> | void,
  options?: SocketRunOptions
): Effect.Effect<void, E | Socket.SocketError, R> =>
  runSocketRaw(
    socket,
    (message) => handler(typeof message === "string" ? new TextEncoder().encode(message) : message),
    options
  )
