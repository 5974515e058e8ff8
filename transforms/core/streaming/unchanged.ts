// The members that need no rule. Types are led by a colon.

const byModule = {
  Stream: `:Stream :StreamUnify :StreamUnifyIgnore :StreamTypeLambda :EventListener DefaultChunkSize Do aggregateWithin as bind bindEffect bindTo catchTag catchTags concat cross crossWith die
    drain drainFork drop dropRight empty encodeText ensuring fail failCause failCauseSync failSync flatten flattenEffect
    flattenTake forever fromAsyncIterable fromEffect fromEventListener fromIterable fromIterableEffect fromIteratorSucceed
    fromSchedule groupBy groupByKey haltWhen interleave interleaveWith interruptWhen intersperse intersperseAffixes iterate
    let make mapError mkString never onEnd onError onStart orDie peel pipeThrough prepend provideContext provideService
    provideServiceEffect race raceAll range rechunk repeat repeatElements retry run runCount runDrain runForEach
    runForEachWhile runHead runLast runSum share succeed suspend sync take tap tapError tapSink tick timeout
    toAsyncIterable toAsyncIterableEffect toReadableStream toReadableStreamEffect unwrap updateService withExecutionPlan
    withSpan zip zipFlatten zipLeft zipRight zipWith zipWithIndex zipWithPrevious`,
  Sink: `:Sink :Sink.Variance :Sink.VarianceStruct :SinkUnify :SinkUnifyIgnore as count die drain ensuring every fail failCause failCauseSync failSync flatMap forEach forEachWhile
    fromEffect head ignoreLeftover last map mapEffect mapError mapInput mapInputEffect mapLeftover never provideContext
    some succeed sum summarized suspend sync timed unwrap withDuration`,
  Channel: `:ChannelUnify :ChannelUnifyIgnore acquireUseRelease drain ensuring fail failCause failCauseSync failSync interruptWhen isChannel mapError never
    orDie pipeTo pipeToOrFail provideContext provideService runDrain suspend unwrap updateService withSpan`,
  Take: ":Take",
  Queue: ":Queue bounded dropping isDequeue isEnqueue isQueue sliding unbounded",
  PubSub:
    ":PubSub awaitShutdown bounded capacity dropping isEmpty isFull isShutdown publish publishAll size sliding unbounded",
  Deferred: `:Deferred :Deferred.Variance await complete completeWith die dieSync done fail failCause failCauseSync failSync interrupt
    interruptWith isDone make poll succeed sync`,
  Ref: ":Ref.Variance make",
  SynchronizedRef: "make",
  SubscriptionRef: ":SubscriptionRef :SubscriptionRef.Variance make",
  ScopedRef: ":ScopedRef fromAcquire get make",
  Cache: ":Cache",
  ScopedCache: ":ScopedCache",
  Pool: ":Pool get invalidate isPool",
  RcMap: ":RcMap get has invalidate touch",
  RcRef: ":RcRef :RcRef.Variance get invalidate make",
  PartitionedSemaphore: ":PartitionedSemaphore make makeUnsafe",
  Random: "choice next nextBoolean",
  Request: ":Entry :Request Class TaggedClass isRequest of tagged",
  RequestResolver: ":RequestResolver.Variance batchN isRequestResolver never race"
}

export const unchanged: ReadonlyArray<string> = Object.entries(byModule).flatMap(([module, names]) =>
  names.split(/\s+/).map((name) => `${module}.${name}`)
)
