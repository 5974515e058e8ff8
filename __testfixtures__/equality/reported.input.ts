import { Array as Arr, Data, Duration, Equal, HashMap, HashSet, Option, pipe } from "effect"

class Id extends Data.Class<{ id: number }> {}
const users: Array<{ name: string }> = [{ name: "a" }, { name: "a" }]

export const safe = [Arr.dedupe([1, 1]), Equal.equals(new Id({ id: 1 }), new Id({ id: 1 })), HashMap.make(["a", users])]
export const distinct = pipe(users, Arr.dedupe).length
export const nested = Equal.equals(Option.some([1]), Option.some([1]))
export const size = HashSet.size(HashSet.fromIterable(users))
export const printed = `${Duration.seconds(2)} for ${users.length}`
