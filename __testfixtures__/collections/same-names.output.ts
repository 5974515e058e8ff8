import { Array as Arr, Chunk, HashMap, HashSet, Option, pipe, Predicate, Record, Result } from "effect"

const numbers = [1, 2, 3, 4]
const mixed = [1, "a", 2]
const half = (n: number): Option.Option<number> => (n % 2 === 0 ? Option.some(n / 2) : Option.none())
const check = (n: number): Result.Result<number, string> => (n > 2 ? Result.succeed(n) : Result.fail(`${n}`))

export const filtered = [
  Arr.filterMap(numbers, (n, index) => (index > 1 ? Result.succeed(n) : Result.failVoid)),
  Arr.filterMap(numbers, (item) => Result.fromOption(half(item), () => undefined)),
  pipe(numbers, Arr.filterMap((n) => Result.fromOption(half(n + 1), () => undefined))),
  Arr.filterMap([1, null], (item) => Result.fromOption(Option.fromNullishOr(item), () => undefined)),
  Arr.filterMap(numbers, (n): Result.Result<string, void> => {
    if (n === 2) return Result.failVoid
    return Result.succeed(`${n}`)
  }),
  Arr.takeWhileFilter([2, 3, 4], (item) => Result.fromOption(half(item), () => undefined)),
  Record.filterMap({ a: 1, b: 2 }, (item) => Result.fromOption(half(item), () => undefined)),
  [...HashMap.filterMap(HashMap.make([1, 2], [2, 3]), (item) => Result.fromOption(half(item), () => undefined))]
]

const [large, small] = Arr.partition(numbers, (n) => n > 1 ? Result.succeed(n) : Result.fail(n))
const [texts, others] = pipe(mixed, Arr.partition((item) => Predicate.isString(item) ? Result.succeed(item) : Result.fail(item)))
const [passed, errors] = Arr.partition(numbers, check)
const [rights, lefts] = Arr.separate(numbers.map(check))
export const named = { small, large, sum: others.map((n) => n + 1), texts: texts.map((text) => text.length), errors, passed, lefts, rights }

export const whole = [
  Arr.partition(numbers, (n) => n > 1 ? Result.fail(n) : Result.succeed(n)),
  Arr.partition(numbers, (item) => Result.flip(check(item))),
  pipe(numbers.map(check), Arr.partition((result) => Result.flip(result))),
  Record.partition({ a: 1, b: 2 }, (n, key) => key === "a" && n > 0 ? Result.fail(n) : Result.succeed(n)),
  Chunk.partition(Chunk.fromIterable(numbers), (n) => n > 1 ? Result.fail(n) : Result.succeed(n)).map((chunk) => [...chunk]),
  Option.partitionMap(Option.some(1), (item) => Result.flip(check(item)))
]

export const updated = [
  Option.getOrElse(Arr.modify(numbers, 9, (n) => -n), () => Arr.copy(numbers)),
  pipe(numbers, (self) => Option.getOrElse(Arr.replace(self, 0, 7), () => Arr.copy(self))),
  pipe(numbers.slice(1), (self) => Option.getOrElse(Arr.replace(self, 0, 7), () => Arr.copy(self))),
  pipe({ a: 1 }, (self) => Option.getOrElse(Record.replace(self, "a", 2), () => ({ ...self }))),
  [...pipe(Chunk.make(1), (self) => Option.getOrElse(Chunk.modify(self, 0, (n) => n + 1), () => self))]
]

const set = HashSet.make(1, 2)
export const sets = [[...HashSet.difference(set, HashSet.fromIterable([1]))], [...HashSet.union(set, set)], [...set.pipe(HashSet.intersection(HashSet.fromIterable(new Set([2]))))]]
export const rest = [...Chunk.make(1, 2).pipe((self) => Chunk.difference(Chunk.make(2, 3), self))]
