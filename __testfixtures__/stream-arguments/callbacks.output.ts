import { Effect, Filter, Option, Result, Sink, Stream } from "effect"

const list = <A, E>(stream: Stream.Stream<A, E>) =>
  Effect.runPromise(Stream.runCollect(stream))
const numbers = Stream.make(1, 2, 3, 4)
const scale = (n: number, factor = 10) => Effect.succeed(n * factor)
const half = (n: number) => (n % 2 === 0 ? Option.some(n / 2) : Option.none())

export const observeIndex = async () => ({
  effect: await list(Stream.mapEffect(numbers, (item) => scale(item))),
  concat: await list(numbers.pipe(Stream.map((n) => [n, n]), Stream.flattenIterable)),
  keyed: (await list(Stream.flatMap(Stream.groupByKey(numbers, (n) => n % 2), ([, group]) => Stream.mapEffect(group, (n) => Effect.succeed(n)), { concurrency: "unbounded" }))).length
})

export const observeState = async () => ({
  scan: await list(numbers.pipe(Stream.scan(() => 0, (sum, n) => sum + n))),
  fold: await Effect.runPromise(Stream.runFold(numbers, () => ({ sum: 0 }), ({ sum }, n) => ({ sum: sum + n }))),
  accum: await list(numbers.pipe(Stream.mapAccum(() => 0, (sum, n) => [sum + n, [[sum, n]]]))),
  accumEffect: await list(Stream.mapAccumEffect(numbers, () => 0, (sum, n) => Effect.succeed([sum + n, [sum]]))),
  sink: await Effect.runPromise(
    Stream.run(
      numbers,
      Sink.reduce(() => 0, (sum, n: number) => sum + n)
    )
  ),
  until: await list(
    Stream.transduce(
      numbers,
      Sink.foldUntil(() => 0, 3, (sum, n: number) => Effect.succeed(sum + n))
    )
  )
})

export const observeOptions = async () => ({
  named: await list(Stream.filterMap(numbers, (item) => Result.fromOption(half(item), () => undefined))),
  written: await list(numbers.pipe(Stream.filterMap((n) => (n > 2 ? Result.succeed(`${n}`) : Result.failVoid)))),
  both: await list(Stream.mapBoth(numbers, { onError: () => "no", onElement: (n) => -n })),
  switched: await list(Stream.switchMap(Stream.make(1), (n) => Stream.make(n, n))),
  text: await list(Stream.make(new Uint8Array([104, 105])).pipe(Stream.decodeText({ encoding: "utf-8" })))
})

export const observeSplit = () =>
  Effect.runPromise(
    Effect.scoped(
      Effect.gen(function* () {
        const [odd, even] = yield* Effect.map(Stream.partition(numbers, Filter.fromPredicate((n) => n % 2 === 0)), ([passes, fails]) => [fails, passes] as const)
        const [a, b] = yield* Stream.broadcastN(numbers, { n: 2, capacity: 8 })
        return yield* Effect.forEach([odd, even, a, b], Stream.runSum, { concurrency: "unbounded" })
      })
    )
  )

export const observeGroups = async () => {
  const groups = Stream.groupByKey(numbers, (n) => n % 2)
  const sums = Stream.flatMap(groups, ([key, group]) =>
    Stream.fromEffect(Effect.map(Stream.runSum(group), (sum) => `${key}:${sum}`)), { concurrency: "unbounded" }
  )
  return [...(await list(sums))].sort()
}

export const observeFailureInBatch = () => {
  const check = (n: number) => (n === 3 ? Effect.fail(0) : Effect.succeed(true))
  return list(numbers.pipe(Stream.rechunk(1), Stream.filterEffect(check), Stream.catch(Stream.succeed)))
}

export const observeFoldWhile = () =>
  Effect.runPromise(
    Stream.run(numbers, Sink.reduceWhile(() => 0, (sum) => sum < 3, (sum, n) => sum + n))
  )
