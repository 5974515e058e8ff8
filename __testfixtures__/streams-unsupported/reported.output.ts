import { Channel, RateLimiter, Sink, STM, Stream, Subscribable, Effect, TArray } from "effect"

export const uses = () => [
  // TODO(schema-codemod): Stream.toQueue: A v4 queue ends and fails by itself, so it holds items in place of Takes or Exits. Write `Stream.toQueue({ capacity })`.
  Stream.toQueue(Stream.make(1)),
  // TODO(schema-codemod): Stream.zipAllLeft: Map both streams to Options, pad each with `Option.none()` forever, `Stream.zip` them, and take while either is Some.
  Stream.zipAllLeft(Stream.make(1), Stream.make(2), 0),
  // TODO(schema-codemod): Sink.zip: Use `Sink.flatMap` for one sink after another, and `Stream.broadcastN` to run several at once.
  Sink.zip(Sink.count, Sink.sum),
  // TODO(schema-codemod): Channel.map: This acted on the done value; v4's plain names act on the output. Use `Channel.mapDone`, `mapDoneEffect`, `concatWith`, `end`, `endSync` or `fromEffectDone`.
  // TODO(schema-codemod): Channel.succeed: This acted on the done value; v4's plain names act on the output. Use `Channel.mapDone`, `mapDoneEffect`, `concatWith`, `end`, `endSync` or `fromEffectDone`.
  Channel.map(Channel.succeed(1), String),
  // TODO(schema-codemod): STM.orElse: v4 cannot undo one branch of a transaction. Inside `Effect.tx`, test the state first and then run one branch.
  // TODO(schema-codemod): TArray.empty: Use a `TxChunk`, or a `TxRef` of an array. Its functions are Effects, which `Effect.tx` makes atomic together.
  STM.orElse(Effect.txRetry, () => TArray.empty()),
  // TODO(schema-codemod): RateLimiter.make: Use `RateLimiter` from `effect/persistence` with its memory store, or `Stream.throttle`.
  RateLimiter.make({ limit: 1, interval: "1 second" }),
  // TODO(schema-codemod): Subscribable.make: Use a plain `{ get, changes }` object, made with `SubscriptionRef.get` and `SubscriptionRef.changes`.
  Subscribable.make({ get: Effect.void, changes: Stream.empty })
]
