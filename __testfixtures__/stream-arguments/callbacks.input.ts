import { Chunk, Effect, GroupBy, Option, Sink, Stream } from "effect"

const list = <A, E>(stream: Stream.Stream<A, E>) =>
  Effect.runPromise(Effect.map(Stream.runCollect(stream), Chunk.toReadonlyArray))
const numbers = Stream.make(1, 2, 3, 4)
const scale = (n: number, factor = 10) => Effect.succeed(n * factor)
const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none())

export const observeIndex = async () => ({
  effect: await list(Stream.mapEffect(numbers, scale)),
  concat: await list(numbers.pipe(Stream.mapConcat((n) => [n, n]))),
  keyed: (await list(Stream.mapEffect(numbers, (n) => Effect.succeed(n), { key: (n) => n % 2 }))).length
})

export const observeState = async () => ({
  scan: await list(numbers.pipe(Stream.scan(0, (sum, n) => sum + n))),
  fold: await Effect.runPromise(Stream.runFold(numbers, { sum: 0 }, ({ sum }, n) => ({ sum: sum + n }))),
  accum: await list(numbers.pipe(Stream.mapAccum(0, (sum, n) => [sum + n, [sum, n]]))),
  accumEffect: await list(Stream.mapAccumEffect(numbers, 0, (sum, n) => Effect.succeed([sum + n, sum]))),
  sink: await Effect.runPromise(
    Stream.run(
      numbers,
      Sink.foldLeft(0, (sum, n: number) => sum + n)
    )
  ),
  until: await list(
    Stream.transduce(
      numbers,
      Sink.foldUntil(0, 3, (sum, n: number) => sum + n)
    )
  )
})

export const observeOptions = async () => ({
  named: await list(Stream.filterMap(numbers, half)),
  written: await list(numbers.pipe(Stream.filterMap((n) => (n > 2 ? Option.some(`${n}`) : Option.none())))),
  both: await list(Stream.mapBoth(numbers, { onFailure: () => "no", onSuccess: (n) => -n })),
  switched: await list(Stream.flatMap(Stream.make(1), (n) => Stream.make(n, n), { switch: true })),
  text: await list(Stream.make(new Uint8Array([104, 105])).pipe(Stream.decodeText("utf-8")))
})

export const observeSplit = () =>
  Effect.runPromise(
    Effect.scoped(
      Effect.gen(function* () {
        const [odd, even] = yield* Stream.partition(numbers, (n) => n % 2 === 0)
        const [a, b] = yield* Stream.broadcast(numbers, 2, 8)
        return yield* Effect.forEach([odd, even, a, b], Stream.runSum, { concurrency: "unbounded" })
      })
    )
  )

export const observeGroups = async () => {
  const groups = Stream.groupByKey(numbers, (n) => n % 2)
  const sums = GroupBy.evaluate(groups, (key, group) =>
    Stream.fromEffect(Effect.map(Stream.runSum(group), (sum) => `${key}:${sum}`))
  )
  return [...(await list(sums))].sort()
}

export const observeFailureInBatch = () => {
  const check = (n: number) => (n === 3 ? Effect.fail(0) : Effect.succeed(true))
  return list(numbers.pipe(Stream.filterEffect(check), Stream.catchAll(Stream.succeed)))
}

export const observeFoldWhile = () =>
  Effect.runPromise(
    Stream.runFoldWhile(
      numbers,
      0,
      (sum) => sum < 3,
      (sum, n) => sum + n
    )
  )
