import { Effect, Stream } from "effect"

interface Source {
  readonly list: (page: number) => Stream.Stream<number>
}

const source: Source = { list: (page) => Stream.fromEffect(Effect.succeed(page).pipe(Effect.map((n) => n * 2))) }

export const observeSum = () => Effect.runSync(Stream.runSum(source.list(2)))
