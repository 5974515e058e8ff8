import { Array, Effect, Equal, Stream } from "effect"

type Event = { readonly _tag: "Ping" } | { readonly _tag: "Pong" }

export const changes = (events: Stream.Stream<Event>) => Stream.changes(events)
export const unique = Effect.map(Effect.succeed([{ id: 1 }]), Array.dedupe)
export const isNaN = (n: number) => Equal.equals(n, NaN)
