import { Cause, Chunk, Context, Deferred, Effect, Filter, Layer, Option, pipe, Result, Stream, Tuple } from "effect"

const list = <A, E>(stream: Stream.Stream<A, E>) =>
  Effect.runPromise(Stream.runCollect(stream))
const numbers = Stream.make(1, 2, 3)
const failing = Stream.concat(numbers, Stream.fail("boom"))

export type Item = Stream.Success<typeof numbers>

export const observeRecovery = async () => ({
  all: await list(failing.pipe(Stream.catch((error) => Stream.succeed(error.length)))),
  cause: await list(Stream.catchCause(failing, () => Stream.succeed(0))),
  some: await list(
    failing.pipe(Stream.catchFilter(Filter.fromPredicateOption((error) => (error === "boom" ? Option.some(numbers) : Option.none())), (stream) => stream))
  ),
  someCause: await list(Stream.catchCause(failing, (cause) => Option.getOrElse(Option.some(numbers), () => Stream.failCause(cause)))),
  either: await list(pipe(failing, Stream.result, Stream.map(Result.isSuccess))),
  refined: await list(
    failing.pipe(
      Stream.catch((error) => Option.match(Option.some(error.length), { onNone: () => Stream.die(error), onSome: Stream.fail })),
      Stream.catch(Stream.succeed)
    )
  ),
  mapped: await list(
    failing.pipe(
      Stream.catchCause(() => Stream.failCause(Cause.fail(7))),
      Stream.catch(Stream.succeed)
    )
  ),
  empty: await list(Stream.orElseIfEmpty(Stream.empty, () => Stream.sync(() => 0)))
})

export const observeTime = async () => ({
  failed: await list(
    Stream.never.pipe(
      Stream.timeoutOrElse({ duration: "1 millis", orElse: () => Stream.failSync(() => "late") }),
      Stream.catch(Stream.succeed)
    )
  ),
  replaced: await list(Stream.timeoutOrElse(Stream.never, { duration: "1 millis", orElse: () => numbers })),
  interrupted: await list(Stream.concat(numbers, Stream.never).pipe(Stream.interruptWhen(Effect.sleep("20 millis")))),
  deferred: await list(
    Stream.unwrap(Effect.map(Deferred.make<void>(), (stop) => numbers.pipe(Stream.haltWhen(Deferred.await(stop)))))
  )
})

export const observeItems = async () => ({
  found: await list(numbers.pipe(Stream.filter((n) => n > 1), Stream.take(1))),
  foundByEffect: await list(Stream.take(Stream.filterEffect(Stream.rechunk(numbers, 1), (n) => Effect.succeed(n > 1)), 1)),
  skipped: await list(numbers.pipe(Stream.when(Effect.sync(() => false)))),
  crossed: await list(Stream.crossWith(numbers, Stream.make("a", "b"), (_, right) => right)),
  defaults: await list(Stream.make(Option.some(1), Option.none()).pipe(Stream.map(Option.getOrElse(() => 0)))),
  chunks: await list(
    numbers.pipe(
      Stream.chunks,
      Stream.map(Chunk.fromIterable),
      Stream.map((chunk) => Chunk.drop(chunk, 1)),
      Stream.flattenIterable,
      Stream.map(String)
    )
  ),
  runs: await list(
    Stream.map(Stream.groupAdjacentBy(numbers, (n) => n > 1), ([key, items]) => Tuple.make(key, Chunk.make(...items))).pipe(Stream.map(([key, run]) => [key, Chunk.headNonEmpty(run)]))
  )
})

class Factor extends Context.Service<Factor, number>()("Factor") {}

export const observeLayer = () => list(Stream.fromEffect(Factor).pipe(Stream.provide(Layer.succeed(Factor, 2), { local: true })))

export const observePull = () =>
  Effect.gen(function* () {
    const pull = yield* Effect.map(Stream.toPull(numbers), Effect.mapBoth({ onSuccess: Chunk.fromIterable, onFailure: (error) => (Cause.isDone(error) ? Option.none() : Option.some(error)) }))
    return [Chunk.size(yield* pull), yield* Effect.flip(pull)]
  }).pipe(Effect.scoped, Effect.runPromise)

export const observeSides = async () => ({
  left: await list(
    Stream.merge(numbers, Stream.drain(Stream.fromEffect(Effect.delay(Effect.fail(0), 5)))).pipe(Stream.catch(Stream.succeed))
  ),
  either: await list(Stream.catch(Stream.map(failing, Result.fail), () => Stream.map(Stream.make("a"), Result.succeed))),
  some: await list(Stream.mapEffect(Stream.mapError(Stream.make(Option.some(1)), Option.some), (item) => Effect.mapError(Effect.fromOption(item), () => Option.none()))),
  chosen: await list(
    Stream.suspend(() => Option.getOrElse(((n) => (n > 0 ? Option.some(numbers) : Option.none()))(1), () => Stream.empty))
  )
})
