import { Cause, Chunk, Effect, Queue, Stream } from "effect"

const list = <A, E>(stream: Stream.Stream<A, E>) =>
  Effect.runPromise(Stream.runCollect(Stream.catch(stream, Stream.succeed)))

export const observeAsync = async () => {
  let isClosed = false
  const items = await list(
    Stream.callback<number, string>((queue) => Effect.acquireRelease(Effect.sync(() => {
      const timer = setTimeout(() => {
        Queue.offerUnsafe(queue, 1)
        Queue.offerAllUnsafe(queue, Chunk.make(2, 3))
        Queue.failCauseUnsafe(queue, Cause.fail("boom"))
      })
      return Effect.sync(() => {
        clearTimeout(timer)
        isClosed = true
      })
    }), (cleanup) => cleanup))
  )
  return [items, isClosed]
}

export const observeEffects = () =>
  list(
    Stream.callback<number>((queue) => Effect.sync(() => {
      Queue.offerUnsafe(queue, 1)
      Queue.endUnsafe(queue)
    }))
  )

export const observePush = () =>
  list(
    Stream.callback<number>((queue) =>
      Effect.acquireRelease(
        Effect.sync(() =>
          setTimeout(() => {
            Queue.offerAllUnsafe(queue, [1, 2])
            Queue.endUnsafe(queue)
          })
        ),
        (timer) => Effect.sync(() => clearTimeout(timer))
      )
    )
  )

export const observePassedOn = () =>
  list(Stream.callback<string>((queue) => Effect.sync(() => Promise.resolve("a").then((value) => Queue.offerUnsafe(queue, value)).then(() => Queue.endUnsafe(queue)))))
