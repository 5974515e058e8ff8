import { Cause, Chunk, Effect, Option, Stream } from "effect"

const list = <A, E>(stream: Stream.Stream<A, E>) =>
  Effect.runPromise(Stream.runCollect(stream))
const fetchPage = (page: number) => Effect.succeed({ rows: [page, -page], next: page < 2 ? page + 1 : undefined })
const step = (n: number) => (n < 3 ? Option.some([n, n + 1] as const) : Option.none())

export const observeUnfolding = async () => ({
  written: await list(Stream.unfold(0, (n) => Effect.succeed(n < 3 ? [n, n + 1] : undefined))),
  named: await list(Stream.unfold(0, (state) => Effect.succeed(Option.getOrUndefined(step(state))))),
  effect: await list(Stream.unfold(0, (n) => Effect.succeed(Option.getOrUndefined(step(n))))),
  chunks: await list(
    Stream.flattenIterable(Stream.unfold(0, (n) =>
      Effect.gen(function* () {
        const { rows } = yield* fetchPage(n)
        if (n > 1) return undefined
        return [Chunk.fromIterable(rows), n + 1] as const
      })
    ))
  ),
  single: await list(Stream.paginate(0, (n) => Effect.succeed([[n], n < 2 ? Option.some(n + 1) : Option.none()]))),
  pages: await list(
    Stream.paginate(1, (page) =>
      fetchPage(page).pipe(Effect.map(({ rows, next }) => [rows, Option.fromNullishOr(next)]))
    )
  )
})

export const observeRepeats = async () => {
  let count = 0
  const next = Effect.suspend(() => (count < 3 ? Effect.succeed(count++) : Effect.fail(Option.none())))
  return [
    await list(Stream.fromEffectRepeat(Effect.mapError(next, Option.getOrElse(() => Cause.Done())))),
    await list(Stream.fromEffectRepeat(Effect.sync(() => count++)).pipe(Stream.take(2))),
    await list(Stream.take(Stream.fromEffectRepeat(Effect.succeed("a")), 2)),
    await list(Stream.flattenIterable(Stream.make(Chunk.make(1), Chunk.make(2, 3)))),
    await list(Stream.flatten(Stream.fromIterable(Chunk.make(Stream.fromIterable([1, 2]), Stream.make(3)))))
  ]
}

export const observeResources = async () => {
  const log: Array<string> = []
  const say = (text: string) => Effect.sync(() => log.push(text))
  const resource = Effect.acquireRelease(say("open"), () => say("close"))
  await list(Stream.scoped(Stream.fromEffect(resource)).pipe(Stream.tap(() => say("use"))))
  await list(
    Stream.scoped(Stream.fromEffect(Effect.acquireRelease(say("open"), () => say("close")))).pipe(Stream.flatMap(() => Stream.fromEffectDrain(say("use"))))
  )
  await list(Stream.unwrap(Effect.as(resource, Stream.fromEffect(say("use")))))
  await list(Stream.ensuring(Stream.fromEffect(Effect.void), say("end")).pipe(Stream.tap(() => say("use"))))
  return log
}

export const observeTypedPairs = async () => [
  await list(
    Stream.flattenIterable(Stream.unfold<number | "start", Iterable<number>, never, never>("start", (state) => {
      if (state === 2) return Effect.succeed(undefined)
      return Effect.succeed([Chunk.make(1), state === "start" ? 1 : 2] as const)
    }))
  ),
  await list(
    Stream.paginate(0, (n) => Effect.map(Effect.promise(async () => [`${n}`, n < 1 ? Option.some(1) : Option.none()] as const), ([items, next]) => [[items], next] as const))
  )
]
