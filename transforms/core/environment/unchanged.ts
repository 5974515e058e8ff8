// The members that need no rule. Types are led by a colon.
const byModule = {
  Clock: ":Clock Clock clockWith currentTimeMillis currentTimeNanos",
  Config: ":Config all isConfig map nested option succeed unwrap withDefault",
  ConfigProvider: ":ConfigProvider ConfigProvider constantCase nested",
  Console: `:Console assert clear count countReset debug dir dirxml error group info log table time timeLog trace warn
    withGroup withTime`,
  Context: ":Context add empty get getOption getOrElse isContext isReference make merge mergeAll omit pick",
  Effect: `addFinalizer annotateCurrentSpan annotateLogs annotateSpans awaitAllChildren clockWith context
    currentParentSpan currentSpan fiberId linkSpans provideService provideServiceEffect scope scoped scopedWith
    serviceOption tracer updateService withLogSpan withParentSpan withTracer withTracerEnabled withTracerTiming`,
  Fiber: ":Fiber :Fiber.Variance await awaitAll interruptAll interruptAllAs isFiber join joinAll",
  FiberHandle: `:FiberHandle awaitEmpty clear isFiberHandle join make makeRuntime makeRuntimePromise run runtime
    runtimePromise set`,
  FiberMap: `:FiberMap awaitEmpty clear has isFiberMap join make makeRuntime makeRuntimePromise remove run runtime
    runtimePromise set size`,
  FiberSet: `:FiberSet add awaitEmpty clear isFiberSet join make makeRuntime makeRuntimePromise runtime runtimePromise
    size`,
  Layer: `:CurrentMemoMap :Layer :MemoMap :PartialEffectful CurrentMemoMap buildWithMemoMap empty flatMap fresh isLayer
    makeMemoMap merge mergeAll orDie parentSpan provideMerge succeed succeedContext suspend sync syncContext
    tap tapError updateService withParentSpan`,
  LayerMap: ":LayerMap :Service.Error :Service.Key :Service.Layers :Service.Success :TagClass fromRecord make",
  LogLevel: ":LogLevel Order",
  Logger: ":Logger defaultLogger isLogger map tracerLogger withConsoleError withConsoleLog withLeveledConsole",
  ManagedRuntime: ":ManagedRuntime :ManagedRuntime.Error isManagedRuntime",
  Metric: "counter frequency gauge modify update value withConstantInput",
  Resource: ":Resource auto get manual refresh",
  Scheduler: ":MixedScheduler :Scheduler",
  Scope: ":Scope Scope addFinalizer addFinalizerExit close fork make use",
  TestClock: ":TestClock adjust testClockWith",
  Tracer: `:AnySpan :ExternalSpan :ParentSpan :Span :SpanKind :SpanLink :SpanOptions :SpanStatus :Tracer DisablePropagation
    ParentSpan Tracer`
}

export const unchanged = Object.entries(byModule).flatMap(([module, names]) =>
  names.split(/\s+/).map((name) => `${module}.${name}`)
)
