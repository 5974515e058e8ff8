import { defineTransform } from "../../src/kit/index.js"
import { rulesOf } from "./plain/gone.js"

const byStep = "Write it with `Schedule.fromStep`, and `Schedule.toStep` for the schedule inside."
const byReasons = "A Cause is now a list: work on `cause.reasons`, and rebuild one with `Cause.fromReasons`."
const inGen = "Write a `for` loop in `Effect.gen`."
const ownEffect = "Extend `Effectable.Class`, or use `Effectable.Prototype`."
const yieldedAsIs = "v4's generators yield values as they are, with no adapter or wrapper."

export default defineTransform({
  id: "effects-by-hand",
  kind: "manual",
  summary: "Reports the members of Effect, Cause, Exit and Schedule that v4 has no short form for",
  rules: rulesOf({
    Effect: {
      "mapAccum reduceEffect reduceRight": inGen,

      asyncEffect: "Make a Deferred, run the registration, and await the Deferred. Or use `Effect.callback`.",
      filterEffectOrElse: "Run the predicate in `Effect.flatMap`, and choose with `?:`.",
      validateWith: "Run both with `Effect.exit`, and join their causes with `Exit.asVoidAll`.",
      whenRef: "Read the Ref with `Ref.get`, then use `Effect.when`.",
      timedWith: "Read the clock before and after the Effect.",
      raceWith: "Fork both, and race their `Fiber.await`. `Effect.race` has an `onWinner` option.",
      allowInterrupt: "Use `Effect.yieldNow`, inside `Effect.interruptible` if need be.",
      checkInterruptible: "Use `Effect.uninterruptibleMask`, whose `restore` puts back what held outside.",
      withConcurrency: "Pass the limit to each `Effect.all` and `forEach` that inherited it.",
      custom: ownEffect
    },
    Cause: {
      [`andThen contains filter find flatMap flatten flipCauseOption linearize match reduce reduceWithContext
        stripSomeDefects isParallelType isSequentialType`]: byReasons,
      isInterruptedException: "Ask the cause, with `Cause.hasInterrupts`.",
      YieldableError: "Extend `Data.Error` or `Data.TaggedError`."
    },
    Exit: {
      "all zip zipLeft zipRight zipPar zipParLeft zipParRight zipWith":
        "Join the causes with `Exit.asVoidAll`, and read the values if that is a success.",
      flatMapEffect: "Use `Exit.match`, with `Effect.succeed(Exit.failCause(cause))` for a failure."
    },
    Schedule: {
      "secondOfMinute minuteOfHour hourOfDay dayOfMonth dayOfWeek": "Use `Schedule.cron`.",
      [`collectAllInputs collectAllOutputs collectUntil collectUntilEffect collectWhile collectWhileEffect reduce
        reduceEffect`]: "Collect into a Ref with `Schedule.map`, or use `Stream.fromSchedule`.",
      "eitherWith unionWith": "Use `Schedule.min`.",
      "intersectWith zipWith": "Use `Schedule.max`, and `Schedule.map` for the output.",
      "driver run": "Use `Schedule.toStep` or `Schedule.toStepWithSleep`.",
      "fromFunction recurUntilOption": "Use `Schedule.identity()` with `Schedule.map` and `Schedule.while`.",
      "provideContext provideService mapInputContext": "Provide the services to the Effect that the schedule drives.",
      onDecision: "Use `Schedule.tap`, which is called for each step that goes on.",
      "bothInOut ensuring makeWithState mapBoth mapBothEffect mapInput mapInputEffect resetAfter resetWhen unfold":
        byStep
    },
    Cron: { sequenceReverse: "Call `Cron.prev` in a loop." },
    Effectable: { EffectPrototype: ownEffect },
    Utils: {
      "GenKindImpl YieldWrap adapter isGenKind makeGenKind yieldWrapGet": yieldedAsIs,
      PCGRandom: "Use `Random.withSeed`.",
      internalCall: "Call the function itself.",
      isGeneratorFunction: 'Test `f.constructor.name === "GeneratorFunction"`.',
      structuralRegionState: "Drop it: `Equal.equals` always compares by content."
    }
  }),
  types: rulesOf({
    Effect: {
      Adapter: yieldedAsIs,
      "All.ExtractMode": "Use `Effect.All.IsResult`.",
      "fn.Gen fn.NonGen": "Use `Effect.fn.Traced`."
    },
    Schedule: {
      "CurrentIterationMetadata IterationMetadata":
        "Use `Schedule.Metadata`, which has `attempt` for `recurrence`, and milliseconds for Durations.",
      ScheduleDriver: "Use the function that `Schedule.toStepWithSleep` gives."
    },
    Effectable: { CommitPrimitive: ownEffect },
    Utils: {
      "Adapter GenKind GenKindImpl": yieldedAsIs,
      "OptionalNumber PCGRandom PCGRandomState": "Use `Random.withSeed`."
    }
  })
})
