// What to write for the members that v4 has no faithful form for.
import { type Advice, leftForAPerson, type PlainRule, type Rules, table } from "../../../src/kit/index.js"

type Fixes = Readonly<Record<string, Readonly<Record<string, string>>>>

const rulesOf = (fixes: Fixes): Rules<PlainRule> =>
  Object.assign(
    {},
    ...Object.entries(fixes).map(([module, rows]) =>
      table(module, rows, (fix) => leftForAPerson({ message: "v4 has nothing that does the same.", fix }))
    )
  )

const references =
  "Settings are references in the fiber's Context: read one with `fiber.getRef`, and set it with `Effect.provideService`."
const flags = "Use `Effect.interruptible` and `Effect.uninterruptible`, or the references in `References`."
const children = "Fork into a `FiberSet`, which lists its fibers and can await or interrupt them."
const failure = "v4's runners throw the error or the defect itself. For the whole Cause, use `Effect.runPromiseExit`."
const provider =
  "Use `ConfigProvider.make((path) => ...)`, which gives the node at a path, or `ConfigProvider.mapInput`."
const scheduler = "Use `new Scheduler.MixedScheduler(mode, setImmediate)`, or implement `Scheduler.Scheduler`."
const supervisor = `${children} From effect 4.2, a \`Supervisor\` is an object with \`onStart\` and \`onEnd\`.`
const finalizers = 'Make a scope with `Scope.make("parallel")` or `Scope.fork`, and apply `Scope.provide`.'
const metric =
  "Use `Metric.counter`, `gauge`, `histogram`, `summary` or `frequency`, and read them with `Metric.value` or `Metric.snapshot`."
const service = 'Use `Context.ServiceClass`, and `X["Service"]` for the type of the service.'
const testing = "Use `TestClock` and `TestConsole` from `effect/testing`, and your test runner's own options."

export const gone = rulesOf({
  Effect: {
    serviceMembers: "Write `Tag.use((service) => service.member(...))` at each use.",
    "getFiberRefs setFiberRefs updateFiberRefs inheritFiberRefs patchFiberRefs diffFiberRefs": references,
    whenFiberRef: "Write `Effect.when(Effect.map(reference, predicate))`, which gives the Option alone.",
    "getRuntimeFlags patchRuntimeFlags withRuntimeFlagsPatch withRuntimeFlagsPatchScoped": flags,
    "ensuringChild ensuringChildren supervised": children,
    "daemonChildren transplant": "Fork with `Effect.forkDetach`, or into a scope with `Effect.forkIn`.",
    "descriptor descriptorWith": "Use `Effect.withFiber`, and read the fiber's `id`.",
    withSchedulingPriority: "Drop it, or pass the priority to `Effect.yieldNowWith`.",
    "parallelFinalizers sequentialFinalizers finalizersMask": finalizers,
    functionWithSpan:
      "Use `Effect.fn(name)`, and `Effect.annotateCurrentSpan` for attributes that depend on the arguments.",
    linkSpanCurrent: "Call `span.addLinks([{ span, attributes }])` on `Effect.currentSpan`.",
    currentPropagatedSpan: "Use `Effect.currentSpan`, and skip parents that have `Tracer.DisablePropagation`.",
    metricLabels: "Read `Metric.CurrentMetricAttributes`, which is a record."
  },
  Layer: {
    zipWith: "Use `Layer.merge`, then `Layer.flatMap` to `Layer.succeedContext`.",
    extendScope: "Build it with `Layer.buildWithScope` in the outer scope, and provide the Context.",
    isFresh: "Keep track of that where `Layer.fresh` is applied.",
    locallyEffect: "Write `Layer.effectContext(f(Layer.build(layer)))`.",
    setRandom: "Apply `Random.withSeed(seed)` to the Effect, or provide `Random.Random`.",
    "setRequestBatching setRequestCache setRequestCaching":
      "Drop it: requests are always batched, and `RequestResolver.withCache` caches them.",
    setVersionMismatchErrorLogLevel: "Drop it: v4 does not log that."
  },
  Fiber: {
    "children roots unsafeRoots": children,
    "dump dumpAll pretty status": "Ask `fiber.pollUnsafe()` whether it is done.",
    inheritAll: "Drop it: nothing is handed back from a child. Share a Ref for what must be.",
    Order: "Write `Order.mapInput(Order.Number, (fiber) => fiber.id)`.",
    "interrupted never": "Write `Effect.runFork` of `Effect.interrupt` or `Effect.never`.",
    "mapFiber orElseEither match": "Join the fibers, and combine the Effects."
  },
  Runtime: {
    "FiberFailureId FiberFailureCauseId isFiberFailure": failure,
    makeFiberFailure: "Use `Cause.squash(cause)`, or `Cause.prettyErrors(cause)[0]` for an Error.",
    "defaultRuntimeFlags enableRuntimeFlag disableRuntimeFlag updateRuntimeFlags": flags,
    "updateFiberRefs deleteFiberRef":
      "A runtime is a Context now: use `Context.add` and `Context.omit` with the reference."
  },
  Scheduler: {
    "ControlledScheduler PriorityBuckets SchedulerRunner SyncScheduler defaultShouldYield make makeBatched makeMatrix timer timerBatched":
      scheduler
  },
  Supervisor: { "AbstractSupervisor addSupervisor fibersIn fromEffect none track unsafeTrack": supervisor },
  Config: {
    orElseIf: "Use `Config.orElse`, which is given the error, and fail again with `Config.fail(error.cause)`."
  },
  ConfigProvider: { "make makeFlat fromFlat unnested within": provider },
  Logger: {
    mapInputOptions:
      "Write `Logger.make((options) => logger.log(f(options)))`. The annotations and spans are now on `options.fiber`.",
    withSpanAnnotations: "Read `options.fiber.cache.span` in a `Logger.make` of your own.",
    test: "Provide the logger with `Logger.layer`, and run `Effect.log`."
  },
  Metric: {
    "make fromMetricKey map mapType succeed sync zip withNow taggedWithLabelsInput": metric,
    globalMetricRegistry: "Read the reference `Metric.MetricRegistry`, which is a Map.",
    "fiberActive fiberFailures fiberLifetimes fiberStarted fiberSuccesses":
      "Apply `Metric.enableRuntimeMetrics`, and read `Metric.snapshot`."
  }
})

export const goneTypes = rulesOf({
  Effect: {
    [`Service.AllowedType Service.Class Service.HasArguments Service.MakeAccessors Service.MakeArguments Service.MakeContext
      Service.MakeDeps Service.MakeDepsE Service.MakeDepsIn Service.MakeDepsOut Service.MakeError Service.MakeService
      Service.ProhibitedType Tag.AllowedType Tag.ProhibitedType Tag.Proxy`]: service,
    FunctionWithSpanOptions: "Use `Tracer.SpanOptions`."
  },
  Fiber: { "Fiber.Descriptor Fiber.Dump": "Use the `Fiber` itself." },
  Runtime: {
    "FiberFailure FiberFailureId FiberFailureCauseId": failure,
    RunCallbackOptions: "Write `Effect.RunOptions & { onExit: (exit: Exit.Exit<A, E>) => void }`."
  },
  Clock: { "CancelToken ClockScheduler Task": "Declare the type yourself." },
  Scheduler: { "ControlledScheduler PriorityBuckets SchedulerRunner SyncScheduler Task": scheduler },
  Supervisor: { "Supervisor AbstractSupervisor": supervisor },
  Config: { "Config.IsPlainObject": "Declare the type yourself." },
  ConfigProvider: {
    [["Flat", "FromEnvConfig", "FromMapConfig", "KeyComponent", "KeyIndex", "KeyName", "Proto"]
      .map((name) => `ConfigProvider.${name}`)
      .join(" ")]: provider
  },
  Metric: { MetricApply: metric },
  Tracer: { DisablePropagation: "Write `never`: a reference is no requirement." }
})

const without = (modules: string, fix: string): Array<[string, Advice]> =>
  modules.split(" ").map((module) => [module, { message: `v4 has no ${module} module.`, fix }])

export const goneModules = Object.fromEntries([
  ...without(
    "FiberRef",
    "Use a `Context.Reference`; the library's own are in `References`. Set one with `Effect.provideService`, and keep what changes in a Ref."
  ),
  ...without("FiberRefs FiberRefsPatch DefaultServices", references),
  ...without("FiberId", "A fiber's id is a number."),
  ...without("FiberStatus", "Ask `fiber.pollUnsafe()` whether it is done."),
  ...without("RuntimeFlags RuntimeFlagsPatch", flags),
  ...without("ConfigError", "Use `Config.ConfigError`, whose `cause` is a SchemaError or a SourceError."),
  ...without("ConfigProviderPathPatch", provider),
  ...without("LogSpan", "A log span is a pair of its label and its start time, in `References.CurrentLogSpans`."),
  ...without("MetricBoundaries", "Boundaries are an array of numbers."),
  ...without("MetricLabel", "Labels are a record of attributes: see `Metric.withAttributes`."),
  ...without("MetricHook MetricKey MetricKeyType MetricPair MetricRegistry MetricState", metric),
  ...without("MetricPolling", "Fork an Effect that repeats `Metric.update` on a schedule."),
  ...without("Reloadable", "Use a `LayerRef`, or a `Resource` of the service."),
  ...without(
    "TestAnnotation TestAnnotationMap TestAnnotations TestConfig TestContext TestLive TestServices TestSized",
    testing
  )
])
