import { Array, Data, Effect, HashSet, Result } from "effect"

class Key extends Data.Class<{ readonly tenant: string; readonly id: number }> {}

const key = (id: number) => new Key({ tenant: "t", id })
const index = (keys: ReadonlyArray<Key>) => HashSet.fromIterable(keys)
const outcomes: Effect.Effect<Array<Result.Result<number, string>>> = Effect.succeed([Result.fail("a"), Result.succeed(1)])

export const observeFlatKeys = () => HashSet.size(index([key(1), key(1)]))
export const observeSeparated = () => Effect.runSync(Effect.map(outcomes, (results) => Array.partition(results, (result) => Result.flip(result))))
