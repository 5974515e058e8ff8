import { Cause, Chunk, Context, Deferred, Effect, Either, Layer, Option, pipe, Stream } from "effect"

const list = <A, E>(stream: Stream.Stream<A, E>) =>
  Effect.runPromise(Stream.runCollect(stream).pipe(Effect.map(Chunk.toReadonlyArray)))
const numbers = Stream.make(1, 2, 3)
const failing = Stream.concat(numbers, Stream.fail("boom"))

export type Item = Stream.Stream.Success<typeof numbers>

export const observeRecovery = async () => ({
  all: await list(failing.pipe(Stream.catchAll((error) => Stream.succeed(error.length)))),
  cause: await list(Stream.catchAllCause(failing, () => Stream.succeed(0))),
  some: await list(
    failing.pipe(Stream.catchSome((error) => (error === "boom" ? Option.some(numbers) : Option.none())))
  ),
  someCause: await list(Stream.catchSomeCause(failing, () => Option.some(numbers))),
  either: await list(pipe(failing, Stream.either, Stream.map(Either.isRight))),
  refined: await list(
    failing.pipe(
      Stream.refineOrDie((error) => Option.some(error.length)),
      Stream.catchAll(Stream.succeed)
    )
  ),
  mapped: await list(
    failing.pipe(
      Stream.mapErrorCause(() => Cause.fail(7)),
      Stream.catchAll(Stream.succeed)
    )
  ),
  empty: await list(Stream.orElseIfEmpty(Stream.empty, () => 0))
})

export const observeTime = async () => ({
  failed: await list(
    Stream.never.pipe(
      Stream.timeoutFail(() => "late", "1 millis"),
      Stream.catchAll(Stream.succeed)
    )
  ),
  replaced: await list(Stream.timeoutTo(Stream.never, "1 millis", numbers)),
  interrupted: await list(Stream.concat(numbers, Stream.never).pipe(Stream.interruptAfter("20 millis"))),
  deferred: await list(
    Stream.unwrap(Effect.map(Deferred.make<void>(), (stop) => numbers.pipe(Stream.haltWhenDeferred(stop))))
  )
})

export const observeItems = async () => ({
  found: await list(numbers.pipe(Stream.find((n) => n > 1))),
  foundByEffect: await list(Stream.findEffect(numbers, (n) => Effect.succeed(n > 1))),
  skipped: await list(numbers.pipe(Stream.when(() => false))),
  crossed: await list(Stream.crossRight(numbers, Stream.make("a", "b"))),
  defaults: await list(Stream.make(Option.some(1), Option.none()).pipe(Stream.someOrElse(() => 0))),
  chunks: await list(
    numbers.pipe(
      Stream.mapChunks((chunk) => Chunk.drop(chunk, 1)),
      Stream.map(String)
    )
  ),
  runs: await list(
    Stream.groupAdjacentBy(numbers, (n) => n > 1).pipe(Stream.map(([key, run]) => [key, Chunk.headNonEmpty(run)]))
  )
})

class Factor extends Context.Tag("Factor")<Factor, number>() {}

export const observeLayer = () => list(Stream.fromEffect(Factor).pipe(Stream.provideLayer(Layer.succeed(Factor, 2))))

export const observePull = () =>
  Effect.gen(function* () {
    const pull = yield* Stream.toPull(numbers)
    return [Chunk.size(yield* pull), yield* Effect.flip(pull)]
  }).pipe(Effect.scoped, Effect.runPromise)

export const observeSides = async () => ({
  left: await list(
    Stream.mergeLeft(numbers, Stream.fromEffect(Effect.delay(Effect.fail(0), 5))).pipe(Stream.catchAll(Stream.succeed))
  ),
  either: await list(Stream.orElseEither(failing, () => Stream.make("a"))),
  some: await list(Stream.some(Stream.make(Option.some(1)))),
  chosen: await list(
    Stream.whenCase(
      () => 1,
      (n) => (n > 0 ? Option.some(numbers) : Option.none())
    )
  )
})
