import { Chunk, Effect, Equal, Logger, Option, pipe, References, Result } from "effect"

const numbers = Chunk.make(1, 2, 3, 4)

function sum(list: Chunk.Chunk<number>): number {
  if (!Chunk.isNonEmpty(list)) return 0
  return Chunk.headUnsafe(list) + sum(Chunk.drop(list, 1))
}

const first = (list: Chunk.NonEmptyChunk<number>) => Chunk.headUnsafe(list)
const firstOrZero = (list: Chunk.Chunk<number>) => (!Chunk.isNonEmpty(list) ? 0 : first(list))
const scaled = (value: number, by = 10) => Chunk.of(value * by)

export const walked = [sum(numbers), firstOrZero(numbers), firstOrZero(Chunk.empty())]
export const built = Chunk.toArray(Chunk.prepend(Chunk.prependAll(numbers, Chunk.reverse(Chunk.make(8, 9))), 0))
export const piped = numbers.pipe(
  Chunk.filter((n) => n > 1),
  Chunk.map((n, index) => n * index),
  Chunk.append(7),
  Chunk.reverse,
  Chunk.toArray
)
export const withoutIndex = [...Chunk.flatMap(numbers, (item) => scaled(item))]
export const folded = [Chunk.reduce(numbers, "", (text, n) => text + n), Chunk.reduceRight(numbers, "", (text, n) => text + n)]
export const ends = [Chunk.headUnsafe(numbers), Chunk.lastUnsafe(numbers), Chunk.size(Option.getOrThrow(Chunk.tail(numbers)))]
export const halves = Chunk.partition(numbers, (n) => n > 3 ? Result.fail(n) : Result.succeed(n)).map((half) => [...half])
export const sides = Chunk.partition(numbers, (n) => Result.flip((n > 1 ? Result.succeed(n) : Result.fail(`${n}`)))).map((side) => [
  ...side
])
export const picked = pipe(
  numbers,
  Chunk.filterMap((n) => (n % 2 === 0 ? Result.succeed(n) : Result.failVoid)),
  Chunk.toArray
)
export const equal = Equal.equals(Chunk.take(numbers, 2), Chunk.fromIterable([1, 2]))

const source = [1, 2]
const copy = Chunk.fromIterable([...source])
source[0] = 5
export const copied = Chunk.toArray(copy)

const labels = (spans: Chunk.Chunk<{ readonly label: string; readonly startTime: number }>) => Chunk.toArray(Chunk.map(spans, (span) => span.label))
const lines: Array<Array<string>> = [labels(Chunk.of({ label: "own", startTime: 0 }))]
const logger = Logger.make(({ fiber }) => {
  lines.push(labels(Chunk.fromIterable(fiber.getRef(References.CurrentLogSpans).map(([label, startTime]) => ({ label, startTime })))))
})
Effect.runSync(
  Effect.log("hello").pipe(
    Effect.withLogSpan("inner"),
    Effect.withLogSpan("outer"),
    Effect.provide(Logger.layer([logger, Logger.tracerLogger]))
  )
)
export const logged = lines
