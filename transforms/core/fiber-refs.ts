import path from "node:path"
import {
  apiOf,
  type Call,
  closest,
  code,
  defineTransform,
  hole,
  isFunction,
  keyOf,
  moduleOf,
  type Node,
  objectLiteral,
  onSyntax,
  parentOf,
  type Part,
  type PlainRule,
  quoted,
  rangeOf,
  renamed,
  table,
  typeArguments,
  typeArgumentsOf,
  type Use
} from "../../src/kit/index.js"
import { ownSettings } from "./environment/fiber-settings.js"
import { filled, reviewed, step, value, within, written, writtenDual } from "./environment/forms.js"
import { outOfSight } from "./plain/duals.js"
import { suspends } from "./environment/timing.js"
import { scopedSetterIn } from "./environment/layer-graph.js"

/** v4 tells references apart by key, so it is made of the file's name and the variable's. */
function keyFor(call: Node): Part {
  const { file, identifiers, text } = moduleOf(call)
  const { name: base, dir } = path.parse(file)
  const declarator = closest(call, ({ type }) => /^(VariableDeclarator|ClassProperty|ObjectProperty)$/.test(type))
  const own =
    declarator && ("id" in declarator && declarator.id?.type === "Identifier" ? declarator.id.name : keyOf(declarator))
  const namesakes = identifiers.get(own ?? "")?.filter((each) => (parentOf(each) as { id?: Node }).id === each)
  const line = text.slice(0, rangeOf(call).start).split("\n").length
  const name = own === undefined || (namesakes?.length ?? 0) > 1 ? `${own ?? "reference"}${line}` : own
  const key = `${base === "index" ? path.basename(dir) : base}/${name}`
  const maker = closest(call, isFunction)
  return maker && maker.params.length > 0 ? code`${quoted(`${key}/`)} + Math.random()` : quoted(key)
}

function reference(use: Use): Part | undefined {
  const [initial, options] = use.args
  if (!initial || suspends(initial)) return outOfSight(use, "`Context.Reference(key, { defaultValue })`")
  if (options)
    use.review({
      message: "A reference has no `fork` or `join`: a child starts with its parent's value, and hands nothing back.",
      fix: "Provide the child's value where it is forked, and share a Ref for what must come back."
    })
  const types = typeArgumentsOf(use.node)
  const result = objectLiteral(initial) === initial ? code`(${initial})` : hole(initial)
  return code`Context.Reference${types.length > 0 ? typeArguments(types) : ""}(${keyFor(use.node)}, { defaultValue: () => ${result} })`
}

/** The library's own, where v4 holds the same kind of value. */
const REFERENCES = {
  currentMinimumLogLevel: "References.MinimumLogLevel",
  currentLogLevel: "References.CurrentLogLevel",
  currentTracerEnabled: "References.TracerEnabled",
  currentTracerTimingEnabled: "References.TracerTimingEnabled",
  currentMaxOpsBeforeYield: "References.MaxOpsBeforeYield",
  currentScheduler: "Scheduler.Scheduler"
}

/** Those that hold another kind now, and how to read v3's from them. */
const READINGS: Readonly<Record<string, string>> = {
  "FiberRef.currentContext": "Effect.context<never>()",
  "FiberRef.currentLogAnnotations":
    "References.CurrentLogAnnotations.useSync((all) => HashMap.fromIterable(Object.entries(all)))",
  "FiberRef.currentTracerSpanAnnotations":
    "References.TracerSpanAnnotations.useSync((all) => HashMap.fromIterable(Object.entries(all)))",
  "FiberRef.currentLoggers": "References.CurrentLoggers.useSync(HashSet.fromIterable)"
}

const get: PlainRule = {
  becomes: "`Effect.service(reference)`, or the reference itself after `yield*`",
  rewrite: (use) => {
    const [ref] = use.args
    const isYielded = parentOf(use.node)?.type === "YieldExpression"
    return READINGS[apiOf(ref) ?? ""] ?? (ref && isYielded ? ref : renamed("Effect.service").rewrite(use))
  }
}

const storing = (next: string): string =>
  `Effect.withFiberSucceed((%fiber) => %fiber.setContext(Context.add(%fiber.context, $ref, ${next})))`

const changing = (parameters: string, form: string): PlainRule =>
  reviewed(
    writtenDual(parameters, form),
    "In v4 this value is lost when an enclosing `provide`, span or scope ends, and `Fiber.join` does not hand it to the parent.",
    "Wrap the code that should see it in `Effect.provideService`, or keep it in a Ref."
  )

/** v3's also reached whatever the layer was provided to. */
const scoped = (rule: PlainRule): PlainRule => {
  const doubtful = reviewed(
    rule,
    "Set while a layer is built, this no longer holds for the program that the layer is provided to.",
    "Write `Layer.succeed(reference, value)`."
  )
  const buildsLayer = (node: Node): boolean =>
    node.type === "CallExpression" && (apiOf(node.callee) ?? "").startsWith("Layer.scoped")
  return { ...doubtful, rewrite: (use) => (closest(use.node, buildsLayer) ? doubtful : rule).rewrite(use) }
}

const LAYERS: Readonly<Record<string, string>> = {
  "Effect.withConfigProviderScoped": "ConfigProvider.layer($first)",
  "Effect.withTracerScoped": "Layer.succeed(Tracer.Tracer, $first)",
  "Effect.withClockScoped": "Layer.succeed(Clock.Clock, $first)",
  "Effect.locallyScoped": "Layer.succeed($first, $second)",
  "Effect.locallyScopedWith": "Layer.effect($first, Effect.map($first, $second))"
}

const annotationsLayer = (added: string): string =>
  `Layer.effect(References.CurrentLogAnnotations, References.CurrentLogAnnotations.useSync((%all) => ({ ...%all, ${added} })))`

export default defineTransform({
  id: "fiber-refs",
  kind: "restructure",
  summary: "A FiberRef becomes a Context.Reference",
  rules: {
    ...table("FiberRef", REFERENCES, (to) => value(to)),
    ...within("FiberRef", {
      "unsafeMake unsafeMakeHashSet unsafeMakeContext": {
        becomes: "`Context.Reference(key, { defaultValue })`",
        rewrite: reference
      },
      make: {
        becomes: "`Effect.sync(() => Context.Reference(key, { defaultValue }))`",
        rewrite: (use) => {
          const made = reference(use)
          return made && code`Effect.sync(() => ${made})`
        }
      },
      get,
      getWith: renamed("Effect.flatMap"),
      set: changing("ref, value", storing("$value")),
      update: changing("ref, f", `Effect.flatMap($ref, (%old) => ${storing("$f(%old)")})`),
      getAndSet: changing("ref, value", `Effect.tap($ref, ${storing("$value")})`),
      getAndUpdate: changing("ref, f", `Effect.tap($ref, (%old) => ${storing("$f(%old)")})`),
      updateAndGet: changing("ref, f", `Effect.tap(Effect.map($ref, $f), (%next) => ${storing("%next")})`),
      "reset delete": changing("ref", storing("$ref.defaultValue()"))
    }),
    ...within("Effect", {
      locally: renamed("Effect.provideService"),
      locallyWith: renamed("Effect.updateService"),
      locallyScoped: scoped(writtenDual("ref, value", "Effect.updateServiceScoped($ref, () => $value)")),
      annotateLogsScoped: {
        becomes: "The same, with a `review` finding while a layer is built",
        rewrite: (use: Use) => void scoped(renamed(use.api)).rewrite(use)
      },
      locallyScopedWith: scoped(writtenDual("ref, f", "Effect.updateServiceScoped($ref, $f)")),
      withConfigProviderScoped: scoped(
        written("provider", "Effect.updateServiceScoped(ConfigProvider.ConfigProvider, () => $provider)")
      ),
      withTracerScoped: scoped(written("tracer", "Effect.updateServiceScoped(Tracer.Tracer, () => $tracer)")),
      withClockScoped: scoped(written("clock", "Effect.updateServiceScoped(Clock.Clock, () => $clock)"))
    }),
    ...within("Layer", {
      locally: step("ref, value", "Layer.provide(Layer.succeed($ref, $value))"),
      locallyWith: renamed("Layer.updateService"),
      locallyScoped: renamed("Layer.succeed"),
      fiberRefLocallyScopedWith: written("ref, f", "Layer.effect($ref, Effect.map($ref, $f))")
    })
  },
  types: { "FiberRef.FiberRef": renamed("Context.Reference") },
  syntax: [
    ownSettings,
    onSyntax(["CallExpression"], {
      api: "setting as a scoped layer",
      becomes: "A layer of the reference, for `Layer.scopedDiscard(Effect.locallyScoped(ref, value))` and the like",
      isCertain: true,
      when: (node) => scopedSetterIn(node) !== undefined,
      rewrite: (node) => {
        const {
          callee,
          arguments: [first, second]
        } = scopedSetterIn(node) as Call
        const api = apiOf(callee) ?? ""
        const form =
          api === "Effect.annotateLogsScoped"
            ? annotationsLayer(second ? "[$first]: $second" : "...$first")
            : LAYERS[api]
        return form && filled(form, { first, second }, node)
      }
    })
  ]
})
