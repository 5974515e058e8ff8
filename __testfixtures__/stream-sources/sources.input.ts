import { Chunk, Effect, Option, Stream } from "effect"

const list = <A, E>(stream: Stream.Stream<A, E>) =>
  Effect.runPromise(Effect.map(Stream.runCollect(stream), Chunk.toReadonlyArray))
const fetchPage = (page: number) => Effect.succeed({ rows: [page, -page], next: page < 2 ? page + 1 : undefined })
const step = (n: number) => (n < 3 ? Option.some([n, n + 1] as const) : Option.none())

export const observeUnfolding = async () => ({
  written: await list(Stream.unfold(0, (n) => (n < 3 ? Option.some([n, n + 1]) : Option.none()))),
  named: await list(Stream.unfold(0, step)),
  effect: await list(Stream.unfoldEffect(0, (n) => Effect.succeed(step(n)))),
  chunks: await list(
    Stream.unfoldChunkEffect(0, (n) =>
      Effect.gen(function* () {
        const { rows } = yield* fetchPage(n)
        if (n > 1) return Option.none()
        return Option.some([Chunk.fromIterable(rows), n + 1] as const)
      })
    )
  ),
  single: await list(Stream.paginate(0, (n) => [n, n < 2 ? Option.some(n + 1) : Option.none()])),
  pages: await list(
    Stream.paginateChunkEffect(1, (page) =>
      fetchPage(page).pipe(Effect.map(({ rows, next }) => [Chunk.fromIterable(rows), Option.fromNullable(next)]))
    )
  )
})

export const observeRepeats = async () => {
  let count = 0
  const next = Effect.suspend(() => (count < 3 ? Effect.succeed(count++) : Effect.fail(Option.none())))
  return [
    await list(Stream.repeatEffectOption(next)),
    await list(Stream.repeatEffect(Effect.sync(() => count++)).pipe(Stream.take(2))),
    await list(Stream.take(Stream.repeatValue("a"), 2)),
    await list(Stream.fromChunks(Chunk.make(1), Chunk.make(2, 3))),
    await list(Stream.concatAll(Chunk.make(Stream.fromChunk(Chunk.make(1, 2)), Stream.make(3))))
  ]
}

export const observeResources = async () => {
  const log: Array<string> = []
  const say = (text: string) => Effect.sync(() => log.push(text))
  const resource = Effect.acquireRelease(say("open"), () => say("close"))
  await list(Stream.scoped(resource).pipe(Stream.tap(() => say("use"))))
  await list(
    Stream.acquireRelease(say("open"), () => say("close")).pipe(Stream.flatMap(() => Stream.execute(say("use"))))
  )
  await list(Stream.unwrapScoped(Effect.as(resource, Stream.fromEffect(say("use")))))
  await list(Stream.finalizer(say("end")).pipe(Stream.tap(() => say("use"))))
  return log
}

export const observeTypedPairs = async () => [
  await list(
    Stream.unfoldChunk<number | "start", number>("start", (state) => {
      if (state === 2) return Option.none()
      return Option.some([Chunk.make(1), state === "start" ? 1 : 2])
    })
  ),
  await list(
    Stream.paginateEffect(0, (n) => Effect.promise(async () => [`${n}`, n < 1 ? Option.some(1) : Option.none()]))
  )
]
