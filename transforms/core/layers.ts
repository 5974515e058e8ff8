import {
  bagValues,
  callOf,
  code,
  defineTransform,
  inTicks,
  isSpread,
  isTypeScript,
  moduleOf,
  objectOf,
  type OperatorRule,
  piped,
  type PlainRule,
  propertyOf,
  renamed,
  type Rules,
  table,
  withName
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { reviewed, step, type, value, within, written, writtenDual } from "./environment/forms.js"
import { reportCallersScope } from "./environment/scope-needs.js"
import { isRepeatable, outOfSight, pipeAround } from "./plain/duals.js"
import { handleOfType } from "./streaming/handles.js"

const failing = (name: string): PlainRule => written("error", `Layer.effectContext(Effect.${name}($error))`)

const unscoped = (to?: string): PlainRule => ({
  becomes: `${to ? `\`${to}\`` : "Itself"}, with a \`review\` finding if the Effect needs a Scope`,
  differs: "v4 closes that Scope with the layer; v3 left it to the caller.",
  rewrite: (use) => {
    const takesEffect = use.args.length === (use.api === "Layer.effect" ? 2 : 1)
    const effect = takesEffect ? use.args.at(-1) : (callOf(use.node)?.arguments[0] ?? pipeAround(use.node)?.previous)
    if (effect) reportCallersScope(effect, use)
    return to && withName(use, to)
  }
})

const ofLayer: Rules<PlainRule> = {
  ...table(
    "Layer",
    {
      scoped: "effect",
      scopedDiscard: "effectDiscard",
      scopedContext: "effectContext",
      unwrapScoped: "unwrap",
      "catchAll orElse": "catch",
      catchAllCause: "catchCause",
      tapErrorCause: "tapCause",
      ensureSuccessType: "satisfiesSuccessType",
      ensureErrorType: "satisfiesErrorType",
      ensureRequirementsType: "satisfiesServicesType"
    },
    (to) => renamed(`Layer.${to}`)
  ),
  ...table("Layer", { "effect effectDiscard effectContext": undefined, unwrapEffect: "Layer.unwrap" }, unscoped),
  ...table("Layer", { "fail failSync failCause failCauseSync die": 0 }, (_, api) =>
    failing(api.slice("Layer.".length))
  ),
  ...within("Layer", {
    toRuntimeWithMemoMap: writtenDual(
      "layer, memoMap",
      "Effect.flatMap(Effect.scope, (%scope) => Layer.buildWithMemoMap($layer, $memoMap, %scope))"
    ),
    dieSync: written("f", "Layer.effectContext(Effect.orDie(Effect.failSync($f)))"),
    service: written("tag", "Layer.effect($tag, $tag)"),
    function: written("from, to, f", "Layer.effect($to, Effect.map($from, $f))"),
    scope: value("Layer.effect(Scope.Scope, Effect.scope)"),
    discard: step("", "Layer.flatMap(() => Layer.empty)"),
    map: step("f", "Layer.flatMap((%context) => Layer.succeedContext($f(%context)))"),
    flatten: step("tag", "Layer.flatMap((%context) => Context.get(%context, $tag))"),
    project: step(
      "from, to, f",
      "Layer.flatMap((%context) => Layer.effect($to, Effect.map(Effect.succeed(Context.get(%context, $from)), $f)))"
    ),
    mapError: step("f", "Layer.catch((%error) => Layer.effectContext(Effect.fail($f(%error))))"),
    retry: writtenDual(
      "layer, schedule",
      "Layer.fromBuildMemo((%memoMap, %scope) => Effect.retry(Layer.buildWithMemoMap($layer, %memoMap, %scope), $schedule))"
    ),
    memoize: writtenDual(
      "layer",
      "Effect.scope.pipe(Effect.flatMap((%scope) => Effect.cached(Layer.buildWithScope(Layer.fresh($layer), %scope))), Effect.map(Layer.effectContext))"
    )
  }),
  "Layer.context": {
    becomes: "`Layer.fromBuild(() => Effect.context<R>())`",
    rewrite: (use) =>
      use.isCalled
        ? code`Layer.fromBuild(() => ${withName(use, "Effect.context")})`
        : outOfSight(use, "`Layer.fromBuild(() => Effect.context())`")
  }
}

/** v4's always takes its subject first, so as a step of a pipe, with `count` arguments, it needs a function around it. */
const subjectFirst = (count: number, rule: PlainRule): PlainRule => ({
  ...rule,
  rewrite: (use) => (use.args.length === count ? rule.rewrite(use) : undefined)
})

const passingThrough = writtenDual(
  "layer",
  "Layer.merge(Layer.fromBuild(() => Effect.context<Layer.Services<typeof $layer>>()), $layer)"
)

const passthrough: PlainRule = {
  ...passingThrough,
  rewrite: (use) =>
    isTypeScript(moduleOf(use.node).file) && use.args.every(isRepeatable)
      ? passingThrough.rewrite(use)
      : outOfSight(use, passingThrough.becomes)
}

const mock: PlainRule = {
  becomes: "The same, with a `manual` finding if it leaves out a Ref, a Queue or another handle",
  rewrite(use) {
    const [tag, members] = use.args
    const given = objectOf(members)
    if (!tag || !given || given.properties.some(isSpread)) return undefined
    const service = knownTypeOf(tag)?.property("Service")
    const missing = service?.keys().filter((key) => !propertyOf(given, key) && handleOfType(service.property(key)))
    if (!missing?.length) return undefined
    return use.manual({
      message: `A mock may leave out only Effects, and in v4 these are none: ${missing.map(inTicks).join(", ")}.`,
      fix: "Give the mock a value for each."
    })
  }
}

const matching = (recover: string): OperatorRule => ({
  becomes: `\`Layer.flatMap(onSuccess)\`, then \`${recover}(onFailure)\``,
  calling: { dataFirst: 2 },
  rewrite: (use) => {
    const [onSuccess, onFailure] = bagValues(use.args[0], ["onSuccess", "onFailure"]) ?? []
    if (!onSuccess || !onFailure) return undefined
    use.review({
      message: "`onFailure` now also sees the errors of the layer that `onSuccess` gives.",
      fix: "If that layer can fail, tell the two kinds of error apart."
    })
    return [piped(code`Layer.flatMap(${onSuccess})`), piped(code`${recover}(${onFailure})`)]
  }
})

export default defineTransform({
  id: "layers",
  kind: "rename",
  summary: "Moves Layer's and Scope's constructors, recovery and types",
  rules: {
    ...ofLayer,
    "Layer.mock": mock,
    "Layer.passthrough": passthrough,
    "Scope.extend": renamed("Scope.provide"),
    "Effect.acquireRelease": subjectFirst(
      1,
      writtenDual("acquire, release", "Effect.acquireRelease($acquire, $release)")
    ),
    "Effect.acquireUseRelease": subjectFirst(
      2,
      writtenDual("acquire, use, release", "Effect.acquireUseRelease($acquire, $use, $release)")
    ),
    "Effect.withEarlyRelease": writtenDual(
      "self",
      "Effect.scope.pipe(Effect.flatMap(Scope.fork), Effect.flatMap((%scope) => Effect.map(Scope.provide($self, %scope), (%value) => Tuple.make(Scope.close(%scope, Exit.interrupt()), %value))))"
    ),
    "Effect.acquireReleaseInterruptible": reviewed(
      writtenDual(
        "acquire, release",
        "Effect.acquireRelease($acquire, (_, %exit) => $release(%exit), { interruptible: true })"
      ),
      "v4 releases only what was acquired. v3 also released if the acquisition failed or was interrupted.",
      "If that matters, call `Effect.addFinalizer` first and then acquire."
    ),
    "Effect.scopeWith": written("f", "Effect.flatMap(Effect.scope, $f)"),
    "Effect.using": writtenDual(
      "self, use",
      "Effect.scopedWith((%scope) => Effect.flatMap(Scope.provide($self, %scope), $use))"
    )
  },
  operators: table("Layer", { match: "Layer.catch", matchCause: "Layer.catchCause" }, matching),
  types: {
    ...table("Layer.Layer", { Success: "Success", Error: "Error", Context: "Services", Any: "Any" }, (to) =>
      renamed(`Layer.${to}`)
    ),
    "LayerMap.Service.Context": renamed("LayerMap.Service.Services"),
    ...table("Scope", { "CloseableScope Scope.Closeable": "Scope.Closeable" }, (to) => renamed(to)),
    "Scope.Scope.Finalizer": type("(exit: Exit.Exit<unknown, unknown>) => Effect.Effect<void>")
  }
})
