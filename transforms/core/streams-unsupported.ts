import { defineTransform } from "../../src/kit/index.js"
import { lacking } from "./streaming/lacking.js"

const PULL = "v4's pulls give arrays, and fail with `Cause.Done` at the end where v3 failed with `Option.none()`."
const PER_ITEM =
  "Collect with `Sink.reduce` or `Sink.reduceWhile`, or write the sink as a Stream function with `Sink.make`."
const CHANNEL_ARRAYS =
  "A v4 channel carries non-empty arrays in place of Chunks. Rewrite the channel, then use the function of the same name."
const QUEUE = "A v4 queue ends and fails by itself, so it holds items in place of Takes or Exits."
const SERVICES = "Get the services with `Effect.context()` or their keys, inside `unwrap`."

const ofStream = lacking("Stream", {
  "combine combineChunks fromPull": `${PULL} Use \`Stream.combine\`, \`combineArray\` or \`fromPull\` on those terms.`,
  "fromChannel toChannel pipeThroughChannel pipeThroughChannelOrFail": CHANNEL_ARRAYS,
  "toQueue toQueueOfElements": `${QUEUE} Write \`Stream.toQueue({ capacity })\`.`,
  "runIntoQueue runIntoQueueScoped runIntoQueueElementsScoped": `${QUEUE} Pass a \`Queue<A, E | Cause.Done>\` to \`Stream.runIntoQueue\`.`,
  "runIntoPubSub runIntoPubSubScoped":
    "v4's `Stream.runIntoPubSub` publishes items, not Takes. Use `Stream.toPubSubTake` to keep the end and failures.",
  "broadcastedQueues broadcastedQueuesDynamic distributedWith distributedWithDynamic":
    "Use `Stream.broadcastN` or `Stream.broadcast`, filter each branch, and `Stream.toQueue` where a queue is needed.",
  "aggregateWithinEither repeatEither repeatWith repeatElementsWith scheduleWith":
    "Use `Stream.aggregateWithin`, `repeat`, `repeatElements` or `schedule`, and read the schedule's output with `Schedule.tap`.",
  "runFoldWhileScoped runFoldWhileScopedEffect":
    "Write `Stream.run` with `Sink.reduceWhile` or `reduceWhileEffect`. It releases the stream's resources when it ends.",
  accumulateChunks: "Write `Stream.accumulate`, then `Stream.flattenArray`.",
  chunksWith: "Write `Stream.chunks`, apply the function to the stream of arrays, then `Stream.flattenIterable`.",
  branchAfter: "Write `Stream.peel` with `Sink.take(n)`, inside `Stream.unwrap`.",
  "context contextWith contextWithStream provideServiceStream": SERVICES,
  filterMapWhileEffect: "Write `Stream.takeWhileFilter`, then `Stream.mapEffect`.",
  flattenExitOption: "Map each Exit to a Take (`[item]`, `Exit.void` or a failure), then `Stream.flattenTake`.",
  fromReadableStreamByob: "Use `Stream.fromReadableStream({ evaluate, onError })`.",
  fromTPubSub: "Take from `TxPubSub.subscribe` with `Stream.fromEffectRepeat`, inside `Stream.unwrap`.",
  identity: "Use `Channel.identity`, or leave the step out.",
  mergeWithTag: "Map each stream to `{ _tag, value }`, then `Stream.mergeAll`.",
  "scanReduce scanReduceEffect": "Use `Stream.mapAccum` or `mapAccumEffect`, with an Option as the state.",
  splitOnChunk: "Use `Stream.split` for a delimiter of one item, or `Stream.mapAccum`.",
  "zipAll zipAllLeft zipAllRight zipAllWith":
    "Map both streams to Options, pad each with `Option.none()` forever, `Stream.zip` them, and take while either is Some.",
  "zipAllSortedByKey zipAllSortedByKeyLeft zipAllSortedByKeyRight zipAllSortedByKeyWith":
    "Join the streams with `Stream.combine`.",
  zipWithChunks: "Use `Stream.zipWithArray`, whose function gives the output and what is left of both sides."
})

const ofSink = lacking("Sink", {
  [`collectAllFrom collectAllToMap collectAllToMapN collectAllToSetN collectAllWhileWith foldWeighted foldWeightedEffect
    foldWeightedDecompose foldWeightedDecomposeEffect splitWhere findEffect`]: PER_ITEM,
  "foldChunks foldChunksEffect foldLeftChunks foldLeftChunksEffect":
    "Use `Sink.reduceArray`, `reduceWhileArray` or `reduceWhileArrayEffect`. They take `() => seed`, and arrays for Chunks.",
  "mapInputChunks mapInputChunksEffect dimapChunks dimapChunksEffect":
    "Use `Sink.mapInputArray` or `mapInputArrayEffect`, and `Sink.map`.",
  "dimap dimapEffect": "Write `Sink.mapInput` or `mapInputEffect`, then `Sink.map` or `mapEffect`.",
  "drop dropUntil dropUntilEffect dropWhile dropWhileEffect filterInput filterInputEffect":
    "Use the Stream function of that kind before the sink.",
  "collectLeftover leftover": "Use `Sink.mapEnd`, or `Sink.succeed(value, leftovers)`.",
  "context contextWith contextWithEffect contextWithSink": SERVICES,
  "foldSink refineOrDie refineOrDieWith": "Use `Sink.flatMap` and `Sink.orElse`, which is given the error.",
  "fromChannel toChannel": CHANNEL_ARRAYS,
  fromPush: "Use `Sink.fromTransform`, which is given a pull of arrays.",
  "race raceBoth raceWith zip zipLeft zipRight zipWith":
    "Use `Sink.flatMap` for one sink after another, and `Stream.broadcastN` to run several at once."
})

const ofChannel = lacking("Channel", {
  [`read readOrFail readWith readWithCause fromInput embedInput mapInput mapInputError mapInputEffect mapInputErrorEffect mapInputIn
    mapInputInEffect buffer bufferChunk`]:
    "A v4 channel pulls its input. Write `Channel.fromTransform((upstream, scope) => …)`.",
  "write writeAll writeChunk mapOut mapOutEffect mapOutEffectPar collect concatOut concatMap concatMapWith concatMapWithCustom mergeMap mergeOut mergeOutWith acquireReleaseOut":
    "In v4 the plain names act on the output: `Channel.succeed`, `fromIterable`, `map`, `mapEffect`, `filterMap`, `flatMap`, `flatten` and `acquireRelease`.",
  [`map mapEffect flatMap flatten succeed sync fromEffect as asVoid void zip zipLeft zipRight fromEither fromOption foldChannel
    foldCauseChannel`]:
    "This acted on the done value; v4's plain names act on the output. Use `Channel.mapDone`, `mapDoneEffect`, `concatWith`, `end`, `endSync` or `fromEffectDone`.",
  "catchAll catchAllCause orElse orDieWith mapErrorCause ensuringWith repeated":
    "Use `Channel.catch`, `catchCause`, `onExit` or `forever`.",
  "concatAll concatAllWith mergeAll mergeAllUnbounded mergeAllUnboundedWith mergeAllWith mergeWith":
    "Use `Channel.flatten`, `mergeAll` or `merge`, which do not combine done values.",
  "context contextWith contextWithChannel contextWithEffect provideLayer provideSomeLayer mapInputContext":
    "Use `Channel.contextWith`, which gives a channel, `Channel.provide` or `updateContext`.",
  "scoped scopedWith unwrapScoped unwrapScopedWith":
    "Use `Channel.unwrap`, which gives its Effect a scope, or `Channel.scoped` of a channel.",
  "run runScoped runCollect doneCollect emitCollect toPull toPullIn":
    "Use `Channel.runDrain` for the done value, `runCollect` for an array of the output, or `toPull`, which ends with `Cause.Done`.",
  "fromQueue fromPubSub fromPubSubScoped toQueue toPubSub": `${QUEUE} Use the function of the same name on such a queue or PubSub.`,
  "toSink toStream splitLines identity":
    "Use `Sink.fromChannel`, `Stream.fromChannel`, `Channel.splitLines` or `Channel.identity`, with non-empty arrays for Chunks.",
  interruptWhenDeferred: "Write `Channel.interruptWhen(Deferred.await(deferred))`.",
  "ChannelException isChannelException": "v4 has no such error: failures travel in the Cause."
})

const TAKE =
  "A v4 Take is a non-empty array, or an Exit for the end or a failure. Make one as such, and test it with `Exit.isExit`."

export default defineTransform({
  id: "streams-unsupported",
  kind: "manual",
  summary: "Reports what v4 has no faithful form for in Stream, Sink, Channel and Take",
  rules: {
    ...ofStream,
    ...ofSink,
    ...ofChannel,
    ...lacking("Take", {
      "chunk die dieMessage done fromEffect fromExit fromPull isDone isFailure isSuccess make map match matchEffect tap":
        TAKE
    }),
    ...lacking("Mailbox", { toChannel: "Use `Channel.fromQueueArray`, which gives arrays for Chunks." })
  },
  types: {
    ...lacking("Channel", { ChannelException: "v4 has no such error: failures travel in the Cause." }),
    ...lacking("Effect", { Permit: "Write `{ readonly index: number }`. No semaphore gives or takes one." }),
    ...lacking("Stream.Stream", { "DynamicTuple DynamicTupleOf": "Use `Types.TupleOf<N, T>`." })
  }
})
