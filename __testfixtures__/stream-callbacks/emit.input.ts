import { Chunk, Effect, Option, Stream } from "effect"

const list = <A, E>(stream: Stream.Stream<A, E>) =>
  Effect.runPromise(Effect.map(Stream.runCollect(Stream.catchAll(stream, Stream.succeed)), Chunk.toReadonlyArray))

export const observeAsync = async () => {
  let isClosed = false
  const items = await list(
    Stream.async<number, string>((emit) => {
      const timer = setTimeout(() => {
        emit.single(1)
        emit.chunk(Chunk.make(2, 3))
        emit.fail("boom")
      })
      return Effect.sync(() => {
        clearTimeout(timer)
        isClosed = true
      })
    })
  )
  return [items, isClosed]
}

export const observeEffects = () =>
  list(
    Stream.async<number>((emit) => {
      emit(Effect.succeed(Chunk.of(1)))
      emit(Effect.fail(Option.none()))
    }, "unbounded")
  )

export const observePush = () =>
  list(
    Stream.asyncPush<number>((emit) =>
      Effect.acquireRelease(
        Effect.sync(() =>
          setTimeout(() => {
            emit.array([1, 2])
            emit.end()
          })
        ),
        (timer) => Effect.sync(() => clearTimeout(timer))
      )
    )
  )

export const observePassedOn = () =>
  list(Stream.asyncPush<string>((emit) => Effect.sync(() => Promise.resolve("a").then(emit.single).then(emit.end))))
