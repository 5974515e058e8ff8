import { Channel, RateLimiter, Sink, STM, Stream, Subscribable, Effect, TArray } from "effect"

export const uses = () => [
  Stream.toQueue(Stream.make(1)),
  Stream.zipAllLeft(Stream.make(1), Stream.make(2), 0),
  Sink.zip(Sink.count, Sink.sum),
  Channel.map(Channel.succeed(1), String),
  STM.orElse(STM.retry, () => TArray.empty()),
  RateLimiter.make({ limit: 1, interval: "1 second" }),
  Subscribable.make({ get: Effect.void, changes: Stream.empty })
]
