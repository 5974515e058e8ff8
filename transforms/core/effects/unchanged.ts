// The members of Effect, Cause, Exit and Schedule that need no rule. Types are led by a colon.
const byModule = {
  Effect: `:All.EffectAny :All.IsDiscard :All.Return :All.ReturnIterable :All.ReturnObject :All.ReturnTuple :Effect
    :EffectTypeLambda :EffectUnify :Repeat.Options :Repeat.Return :Retry.Options :Retry.Return :fn.Return :fn.Untraced
    Do all as asSome asVoid bind bindTo cached catchIf catchTags delay die ensuring eventually exit fail failCause
    failCauseSync failSync filterOrElse filterOrFail findFirst firstSuccessOf flatMap flip fn fnUntraced forEach forever
    head ignore interrupt interruptible interruptibleMask isEffect isFailure isSuccess let map mapBoth mapError match
    matchCause matchCauseEffect matchEffect never onError onExit option orDie promise race raceAll raceFirst replicate
    replicateEffect retry retryOrElse runPromise runPromiseExit runSync runSyncExit sandbox schedule scheduleFrom sleep
    succeed succeedNone succeedSome suspend sync tapError tapErrorTag timed timeoutOption transposeOption try
    tryPromise uninterruptible uninterruptibleMask void whileLoop withExecutionPlan zip zipWith`,
  Cause: ":Cause :YieldableError die empty fail interrupt isCause map prettyErrors squash",
  Exit: `:Exit :Failure :Success asVoid die fail failCause interrupt isExit isFailure isSuccess map mapBoth mapError
    match succeed void`,
  Schedule: `:Schedule.Variance duration exponential fibonacci fixed forever identity isSchedule jittered once
    passthrough recurs spaced windowed`,
  Cron: ":Cron Equivalence equals isCron make match next parse prev sequence",
  ExecutionPlan: `:ExecutionPlan :TypeId :make.PlanInput :make.PlanProvides :make.Step :make.StepInput
    :make.StepProvides TypeId isExecutionPlan make merge`,
  Effectable: ":Class Class",
  Unify: ":Unify :ignoreSymbol :typeSymbol :unifySymbol ignoreSymbol typeSymbol unify unifySymbol",
  Utils: ":Gen :SingleShotGen :Variance SingleShotGen"
}

export const unchanged = Object.entries(byModule).flatMap(([module, names]) =>
  names.split(/\s+/).map((name) => `${module}.${name}`)
)
