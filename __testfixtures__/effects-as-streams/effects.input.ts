import { Effect, Option, pipe, Stream } from "effect"

const list = <A, E>(stream: Stream.Stream<A, E>) =>
  Effect.runPromise(Effect.map(Stream.runCollect(stream), (all) => [...all]))
const load = (id: number) => Effect.succeed([id, id + 1])
const numbers = Stream.make(1, 2)

export const observeEffects = async () => ({
  callback: await list(Stream.flatMap(numbers, (n) => load(n))),
  named: await list(numbers.pipe(Stream.flatMap(load))),
  branch: await list(numbers.pipe(Stream.flatMap((n) => (n > 2 ? Effect.fail("large") : Stream.make(n, n))))),
  subject: await list(load(1).pipe(Stream.flatMap((ids) => Stream.fromIterable(ids)))),
  step: await list(
    pipe(
      load(1),
      Effect.map((ids) => ids.length),
      Stream.map(String)
    )
  ),
  second: await list(Stream.concat(numbers, Effect.succeed(3))),
  option: await list(Stream.flatMap(numbers, (n) => Option.some(n))),
  finalizer: await list(numbers.pipe(Stream.ensuring(Effect.void)))
})
