import { defineTransform, type PlainRule, renamed, table, withName } from "../../src/kit/index.js"
import { adaptingRule, same, seed } from "./streaming/adaptations.js"
import { type Steps, stepsRule } from "./streaming/calls.js"
import { reachOfCallback } from "./streaming/chunk-flow.js"

const RENAMES = {
  catchAll: "Stream.catch",
  catchAllCause: "Stream.catchCause",
  tapErrorCause: "Stream.tapCause",
  either: "Stream.result",
  ensuringWith: "Stream.onExit",
  bufferChunks: "Stream.bufferArray",
  "flattenChunks flattenIterables": "Stream.flattenIterable",
  orElseIfEmptyStream: "Stream.orElseIfEmpty",
  whenEffect: "Stream.when",
  provideSomeContext: "Stream.provideContext",
  mapInputContext: "Stream.updateContext",
  toReadableStreamRuntime: "Stream.toReadableStreamWith",
  toAsyncIterableRuntime: "Stream.toAsyncIterableWith"
}

const AS_CHUNKS = ["Stream.chunks", "Stream.map(Chunk.fromIterable)"]

const STEPS: Readonly<Record<string, Steps>> = {
  "provideLayer provideSomeLayer": [2, "Stream.provide($1, { local: true })"],
  haltAfter: [2, "Stream.haltWhen(Effect.sleep($1))"],
  interruptAfter: [2, "Stream.interruptWhen(Effect.sleep($1))"],
  haltWhenDeferred: [2, "Stream.haltWhen(Deferred.await($1))"],
  interruptWhenDeferred: [2, "Stream.interruptWhen(Deferred.await($1))"],
  timeoutFail: [3, "Stream.timeoutOrElse({ duration: $2, orElse: () => Stream.failSync($1) })"],
  timeoutFailCause: [3, "Stream.timeoutOrElse({ duration: $2, orElse: () => Stream.failCauseSync($1) })"],
  timeoutTo: [3, "Stream.timeoutOrElse({ duration: $1, orElse: () => $2 })"],
  onDone: [2, "Stream.onEnd(Effect.suspend($1))"],
  when: [2, "Stream.when(Effect.sync($1))"],
  orElseIfEmpty: [2, "Stream.orElseIfEmpty(() => Stream.sync($1))"],
  orElseIfEmptyChunk: [2, "Stream.orElseIfEmpty(() => Stream.flattenIterable(Stream.sync($1)))"],
  orDieWith: [2, "Stream.mapError($1)", "Stream.orDie"],
  mapErrorCause: [2, "Stream.catchCause((#cause) => Stream.failCause($1(#cause)))"],
  catchSome: [2, "Stream.catchFilter(Filter.fromPredicateOption($1), (#stream) => #stream)"],
  catchSomeCause: [2, "Stream.catchCause((#cause) => Option.getOrElse($1(#cause), () => Stream.failCause(#cause)))"],
  refineOrDie: [
    2,
    "Stream.catch((#error) => Option.match($1(#error), { onNone: () => Stream.die(#error), onSome: Stream.fail }))"
  ],
  refineOrDieWith: [
    3,
    "Stream.catch((#error) => Option.match($1(#error), { onNone: () => Stream.die($2(#error)), onSome: Stream.fail }))"
  ],
  find: [2, "Stream.filter($1)", "Stream.take(1)"],
  findEffect: [2, "Stream.rechunk(1)", "Stream.filterEffect($1)", "Stream.take(1)"],
  someOrElse: [2, "Stream.map(Option.getOrElse($1))"],
  someOrFail: [2, "Stream.mapEffect((#item) => Effect.mapError(Effect.fromOption(#item), $1))"],
  crossLeft: [2, "Stream.crossWith($1, (#left) => #left)"],
  crossRight: [2, "Stream.crossWith($1, (_, #right) => #right)"],
  mergeLeft: [2, "Stream.merge(Stream.drain($1))"],
  mergeRight: [2, "Stream.drain", "Stream.merge($1)"],
  orElseEither: [2, "Stream.map(Result.fail)", "Stream.catch(() => Stream.map($1(), Result.succeed))"],
  some: [
    1,
    "Stream.mapError(Option.some)",
    "Stream.mapEffect((#item) => Effect.mapError(Effect.fromOption(#item), () => Option.none()))"
  ],
  toPull: [
    1,
    "Stream.toPull",
    "Effect.map(Effect.mapBoth({ onSuccess: Chunk.fromIterable, onFailure: (#error) => (Cause.isDone(#error) ? Option.none() : Option.some(#error)) }))"
  ],
  whenCaseEffect: [2, "Effect.map((#value) => Option.getOrElse($1(#value), () => Stream.empty))", "Stream.unwrap"],
  mergeEither: [2, "Stream.mergeResult($1)", "Stream.map(Result.flip)"],
  mapChunks: [2, ...AS_CHUNKS, "Stream.map($1)", "Stream.flattenIterable"],
  mapChunksEffect: [2, ...AS_CHUNKS, "Stream.mapEffect($1)", "Stream.flattenIterable"],

  groupAdjacentBy: [
    2,
    "Stream.groupAdjacentBy($1)",
    "Stream.map(([#key, #items]) => Tuple.make(#key, Chunk.make(...#items)))"
  ]
}

const runForEachChunk: PlainRule = {
  becomes: "`Stream.runForEachArray`, or `Stream.runForEach` over Chunks if the callback needs one",
  rewrite: (use) =>
    use.isCalled && reachOfCallback(use.args.at(-1))?.length === 0
      ? withName(use, "Stream.runForEachArray")
      : stepsRule([2, ...AS_CHUNKS, "Stream.runForEach($1)"]).rewrite(use)
}

const closesEarlier =
  "v3 kept the stream's resources open until the caller's scope closed. v4 releases them when the run ends."

/** v4 has only the plain runners. */
const unscoped = (rule: PlainRule): PlainRule => ({
  becomes: rule.becomes,
  differs: closesEarlier,
  rewrite(use) {
    use.review({ message: closesEarlier, fix: "Acquire what must outlive the run outside the stream." })
    return rule.rewrite(use)
  }
})

const SCOPED_RUNNERS: Readonly<Record<string, PlainRule>> = {
  runScoped: renamed("Stream.run"),
  runForEachScoped: renamed("Stream.runForEach"),
  runForEachWhileScoped: renamed("Stream.runForEachWhile"),
  runForEachChunkScoped: runForEachChunk,
  runFoldScoped: adaptingRule(["Stream.runFold", [seed, same]]),
  runFoldScopedEffect: adaptingRule(["Stream.runFoldEffect", [seed, same]])
}

export default defineTransform({
  id: "stream-operators",
  kind: "rename",
  summary: "Stream's operators that have a new name, or are now a few steps",
  rules: {
    ...table("Stream", RENAMES, (to) => renamed(to)),
    ...table("Stream", STEPS, (row) => stepsRule(row)),
    "Stream.runForEachChunk": runForEachChunk,
    ...table("Stream", SCOPED_RUNNERS, unscoped),
    ...table("StreamHaltStrategy", { Left: "left", Right: "right", Both: "both", Either: "either" }, (name) => ({
      becomes: `\`"${name}"\``,
      rewrite: () => `"${name}"`
    }))
  },
  types: {
    ...table("Stream.Stream", { Success: "Stream.Success", Error: "Stream.Error", Context: "Stream.Services" }, (to) =>
      renamed(to)
    ),
    ...table("StreamHaltStrategy", { "HaltStrategy HaltStrategyInput": "Stream.HaltStrategy" }, (to) => renamed(to))
  }
})
