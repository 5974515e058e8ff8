import { Array as Arr, Chunk, Either, HashMap, HashSet, Option, pipe, Predicate, Record } from "effect"

const numbers = [1, 2, 3, 4]
const mixed = [1, "a", 2]
const half = (n: number): Option.Option<number> => (n % 2 === 0 ? Option.some(n / 2) : Option.none())
const check = (n: number): Either.Either<number, string> => (n > 2 ? Either.right(n) : Either.left(`${n}`))

export const filtered = [
  Arr.filterMap(numbers, (n, index) => (index > 1 ? Option.some(n) : Option.none())),
  Arr.filterMap(numbers, half),
  pipe(numbers, Arr.filterMap((n) => half(n + 1))),
  Arr.filterMap([1, null], Option.fromNullable),
  Arr.filterMap(numbers, (n): Option.Option<string> => {
    if (n === 2) return Option.none()
    return Option.some(`${n}`)
  }),
  Arr.filterMapWhile([2, 3, 4], half),
  Record.filterMap({ a: 1, b: 2 }, half),
  [...HashMap.filterMap(HashMap.make([1, 2], [2, 3]), half)]
]

const [small, large] = Arr.partition(numbers, (n) => n > 1)
const [others, texts] = pipe(mixed, Arr.partition(Predicate.isString))
const [errors, passed] = Arr.partitionMap(numbers, check)
const [lefts, rights] = Arr.separate(numbers.map(check))
export const named = { small, large, sum: others.map((n) => n + 1), texts: texts.map((text) => text.length), errors, passed, lefts, rights }

export const whole = [
  Arr.partition(numbers, (n) => n > 1),
  Arr.partitionMap(numbers, check),
  pipe(numbers.map(check), Arr.separate),
  Record.partition({ a: 1, b: 2 }, (n, key) => key === "a" && n > 0),
  Chunk.partition(Chunk.fromIterable(numbers), (n) => n > 1).map((chunk) => [...chunk]),
  Option.partitionMap(Option.some(1), check)
]

export const updated = [
  Arr.modify(numbers, 9, (n) => -n),
  pipe(numbers, Arr.replace(0, 7)),
  Arr.replace(numbers.slice(1), 0, 7),
  Record.replace({ a: 1 }, "a", 2),
  [...Chunk.modify(Chunk.make(1), 0, (n) => n + 1)]
]

const set = HashSet.make(1, 2)
export const sets = [[...HashSet.difference(set, [1])], [...HashSet.union(set, set)], [...set.pipe(HashSet.intersection(new Set([2])))]]
export const rest = [...Chunk.make(1, 2).pipe(Chunk.difference(Chunk.make(2, 3)))]
