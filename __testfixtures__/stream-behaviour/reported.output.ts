import { Effect, Schedule, ScopedRef, Stream } from "effect"

const numbers = Stream.make(1, 2, 3)
const isEarly = (n: number, index = 0) => n > index

export const streams = () => [
  Stream.schedule(numbers, Schedule.recurs(1)),
  Stream.schedule(numbers, Schedule.spaced(1)),
  Stream.changes(Stream.make({ id: 1 }, { id: 1 })),
  numbers.pipe(Stream.changes),
  Stream.changesWith(numbers, (before, after) => before < after),
  Stream.changesWith(numbers, (before, after) => before === after),
  Stream.filter(numbers, isEarly),
  Stream.splitLines(Stream.make("a\rb"))
]

export const replace = (ref: ScopedRef.ScopedRef<number>) => ScopedRef.set(ref, Effect.succeed(1))
