import { Effect, Either, Equal, List, Logger, LogSpan, Option, pipe } from "effect"

const numbers = List.make(1, 2, 3, 4)

function sum(list: List.List<number>): number {
  if (List.isNil(list)) return 0
  return list.head + sum(list.tail)
}

const first = (list: List.Cons<number>) => list.head
const firstOrZero = (list: List.List<number>) => (list._tag === "Nil" ? 0 : first(list))
const scaled = (value: number, by = 10) => List.of(value * by)

export const walked = [sum(numbers), firstOrZero(numbers), firstOrZero(List.nil())]
export const built = List.toArray(List.cons(0, List.prependAllReversed(numbers, List.make(8, 9))))
export const piped = numbers.pipe(
  List.filter((n) => n > 1),
  List.map((n, index) => n * index),
  List.append(7),
  List.reverse,
  List.toArray
)
export const withoutIndex = [...List.flatMap(numbers, scaled)]
export const folded = [List.reduce(numbers, "", (text, n) => text + n), List.reduceRight(numbers, "", (text, n) => text + n)]
export const ends = [List.unsafeHead(numbers), List.unsafeLast(numbers), List.size(List.unsafeTail(numbers))]
export const halves = List.partition(numbers, (n) => n > 3).map((half) => [...half])
export const sides = List.partitionMap(numbers, (n) => (n > 1 ? Either.right(n) : Either.left(`${n}`))).map((side) => [
  ...side
])
export const picked = pipe(
  numbers,
  List.filterMap((n) => (n % 2 === 0 ? Option.some(n) : Option.none())),
  List.toArray
)
export const equal = Equal.equals(List.take(numbers, 2), List.fromIterable([1, 2]))

const source = [1, 2]
const copy = List.fromIterable(source)
source[0] = 5
export const copied = List.toArray(copy)

const labels = (spans: List.List<LogSpan.LogSpan>) => List.toArray(List.map(spans, (span) => span.label))
const lines: Array<Array<string>> = [labels(List.of(LogSpan.make("own", 0)))]
const logger = Logger.make(({ spans }) => {
  lines.push(labels(spans))
})
Effect.runSync(
  Effect.log("hello").pipe(
    Effect.withLogSpan("inner"),
    Effect.withLogSpan("outer"),
    Effect.provide(Logger.replace(Logger.defaultLogger, logger))
  )
)
export const logged = lines
