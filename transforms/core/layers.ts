import { code, defineTransform, type PlainRule, renamed, type Rules, table, withName } from "../../src/kit/index.js"
import { reviewed, step, type, value, within, written, writtenDual } from "./environment/forms.js"
import { reportCallersScope } from "./environment/scope-needs.js"
import { outOfSight } from "./plain/duals.js"

const failing = (name: string): PlainRule => written("error", `Layer.effectContext(Effect.${name}($error))`)

const unscoped = (to?: string): PlainRule => ({
  becomes: `${to ? `\`${to}\`` : "Itself"}, with a \`review\` finding if the Effect needs a Scope`,
  differs: "v4 closes that Scope with the layer; v3 left it to the caller.",
  rewrite: (use) => {
    const effect = use.args.at(-1)
    if (effect && (use.api !== "Layer.effect" || use.args.length === 2)) reportCallersScope(effect, use)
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
    becomes: "`Layer.effectContext(Effect.context<R>())`",
    rewrite: (use) =>
      use.isCalled
        ? code`Layer.effectContext(${withName(use, "Effect.context")})`
        : outOfSight(use, "`Layer.effectContext(Effect.context())`")
  }
}

const acquiring = writtenDual("acquire, release", "Effect.acquireRelease($acquire, $release)")

export default defineTransform({
  id: "layers",
  kind: "rename",
  summary: "Moves Layer's and Scope's constructors, recovery and types",
  rules: {
    ...ofLayer,
    "Scope.extend": renamed("Scope.provide"),
    "Effect.acquireRelease": {
      becomes: "The same; as a step of a pipe, a function around it, since v4's always takes its subject first",
      rewrite: (use) => (use.args.length === 1 ? acquiring.rewrite(use) : undefined)
    },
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
  types: {
    ...table("Layer.Layer", { Success: "Success", Error: "Error", Context: "Services", Any: "Any" }, (to) =>
      renamed(`Layer.${to}`)
    ),
    "LayerMap.Service.Context": renamed("LayerMap.Service.Services"),
    ...table("Scope", { "CloseableScope Scope.Closeable": "Scope.Closeable" }, (to) => renamed(to)),
    "Scope.Scope.Finalizer": type("((exit: Exit.Exit<unknown, unknown>) => Effect.Effect<void>)")
  }
})
