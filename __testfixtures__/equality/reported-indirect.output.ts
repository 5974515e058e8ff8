import { Array, Chunk, Effect, Inspectable, Stream } from "effect"

const unique = <A>(items: ReadonlyArray<A>) => Array.dedupe(items)
const describe = (value: unknown) => Inspectable.toStringUnknown(value)

export const ofObjects = unique([{ id: 1 }, { id: 1 }])
export const ofBigInt = describe(1n)
export const collected = Effect.map(Effect.map(Stream.runCollect(Stream.make(1)), Chunk.fromIterable), (items) => `${items}`)
export const timed = Effect.map(Effect.timed(Effect.void), ([took]) => "took " + took)
export const joined = Effect.map(Effect.option(Effect.succeed(1)), (found) => [found].join())
export const added = (count: number) => "count " + count
