import { Array, Data, Either, Effect, HashSet } from "effect"

class Key extends Data.Class<{ readonly tenant: string; readonly id: number }> {}

const key = (id: number) => new Key({ tenant: "t", id })
const index = (keys: ReadonlyArray<Key>) => HashSet.fromIterable(keys)
const outcomes: Effect.Effect<Array<Either.Either<number, string>>> = Effect.succeed([Either.left("a"), Either.right(1)])

export const observeFlatKeys = () => HashSet.size(index([key(1), key(1)]))
export const observeSeparated = () => Effect.runSync(Effect.map(outcomes, Array.separate))
