import {
  apiOf,
  bindingOf,
  calleeApiOf,
  closest,
  code,
  defineTransform,
  definitionOf,
  isCall,
  isMember,
  isNamed,
  isSpread,
  keyOf,
  moduleOf,
  type Node,
  parentOf,
  patch,
  type PlainRule,
  rangeOf,
  receiver,
  referencesTo,
  rootOf,
  textOf,
  type Use,
  withName
} from "../../src/kit/index.js"
import { withArguments } from "./environment/forms.js"
import { kindOf } from "./environment/kinds.js"
import { type Contents, contentsOf, mayOverlap } from "./environment/layer-graph.js"
import { type Around, runsInside } from "./environment/surroundings.js"
import { dualOf } from "./plain/duals.js"

const STARTS_AFRESH = /^Effect\.run\w+$|Runtime\.runMain$/
const BUILDS_A_LAYER = /^(Layer\.(effect|scoped|unwrap|tap)\w*|Effect\.Service)$/
const TEST_NAMES = /^(it|test|effect|live|scoped|scopedLive)$/

const isTest = (callee: Node): boolean => {
  const root = rootOf(isCall(callee) ? callee.callee : callee)
  return root.type === "Identifier" && TEST_NAMES.test(root.name)
}

/** `layer(L)(...)` and `it.layer(L)(...)` of @effect/vitest provide `L` to the tests inside. */
function layerOfSuite(node: Node): Node | undefined {
  const names = (call: Node): boolean =>
    isCall(call) &&
    isCall(call.callee) &&
    (keyOf(call.callee.callee) === "layer" || isNamed(call.callee.callee, "layer"))
  const suite = closest(node, names)
  return isCall(suite) && isCall(suite.callee) ? suite.callee.arguments[0] : undefined
}

/** Whether the Effect `node` may run where a part of `own` has been built already, which v4 would then reuse. */
function mayMeetItself(node: Node, own: Contents, ifExported = true): boolean {
  if (!mayOverlap(own, own)) return false
  const overlaps = (outer: Node | undefined): boolean => outer !== undefined && mayOverlap(own, contentsOf(outer))
  const verdictOn = ({ api = "", args, callee, through }: Around): boolean | undefined => {
    if (api === "Effect.provide") return through !== args.at(-1) && overlaps(args.at(-1)) ? true : undefined
    if (STARTS_AFRESH.test(api)) return false
    if (BUILDS_A_LAYER.test(api) || api.startsWith("Runtime.run")) return true
    if (isTest(callee)) return overlaps(layerOfSuite(callee))
    if (isMember(callee) && /^run[A-Z]/.test(keyOf(callee) ?? "")) {
      const runtime = definitionOf(callee.object)
      return isCall(runtime) && calleeApiOf(runtime) === "ManagedRuntime.make" ? overlaps(runtime.arguments[0]) : true
    }
    // A function of the project's own may run it anywhere.
    return api === "" && apiOf(rootOf(callee)) === undefined && !isMember(callee) && providesOrHides(callee)
      ? true
      : undefined
  }
  return runsInside(node, verdictOn, ifExported)
}

/** Whether a function that is given an Effect may provide a layer to it, or run it in a runtime. */
function providesOrHides(fn: Node): boolean {
  const source = definitionOf(fn)
  return source.type.startsWith("TS") || /provide|(?<!Effect)\.run[A-Z]/.test(textOf(source))
}

const isLayer = (node: Node): boolean | undefined => {
  if (node.type === "ArrayExpression" || keyOf(isCall(node) ? node.callee : node)?.startsWith("Default")) return true
  const kind = kindOf(node)
  return kind ? kind === "layer" : contentsOf(node).shared.size > 0 || undefined
}

function provide(use: Use): ReturnType<PlainRule["rewrite"]> {
  const source = use.args.at(-1)
  if (!source || use.args.some(isSpread) || use.args.length > 2 || source.type === "ObjectExpression") return undefined
  if (kindOf(source) === "managed runtime")
    return patch(use.node, [[source, code`Layer.effectContext(${receiver(source)}.contextEffect)`]])
  if (isLayer(source) === false || !mayMeetItself(use.node, contentsOf(source))) return undefined
  if (isLayer(source)) return withArguments(use, use.callee, [], "{ local: true }")
  use.note("shared-layers")
  return undefined
}

const building = (arity: number, name: string): PlainRule => ({
  becomes: `\`${name}\`, of \`Layer.fresh(layer)\` where an outer \`provide\` may have built a part of it`,
  rewrite: (use) => {
    const self = dualOf(use, arity)?.self
    const pipe = self ? undefined : closest(use.node, isCall)
    const layer =
      self ?? (pipe && (isMember(pipe.callee) && !calleeApiOf(pipe) ? pipe.callee.object : pipe.arguments[0]))
    const isFresh = /Layer\.fresh\b/.test(
      moduleOf(use.node).text.slice(rangeOf(pipe ?? use.node).start, rangeOf(use.node).end)
    )
    // What is launched and exported is a main program, which nothing runs around.
    const ifExported = name !== "Layer.launch"
    if (!layer || layer === use.node || isFresh || !mayMeetItself(use.node, contentsOf(layer), ifExported))
      return name === use.api ? undefined : withName(use, name)
    return self
      ? withArguments(use, name, [self], code`Layer.fresh(${self})`)
      : code`Layer.fresh, ${withName(use, name)}`
  }
})

/** Whether a call hands a layer's settings to other code. A launched layer has no program to reach. */
function seesSettings({ api = "", args, through }: Around): boolean | undefined {
  const isProvided = through !== undefined && through === args.at(-1)
  if (/^Layer\.(merge\w*|orDie|tap\w*)$/.test(api) || (api.startsWith("Layer.provide") && !isProvided)) return undefined
  return api !== "Layer.launch"
}

function isProvidedTwice(tag: Node): boolean {
  const binding = tag.type === "Identifier" ? bindingOf(tag) : undefined
  const provides = (name: Node): boolean =>
    /^(Layer\.(succeed|sync|effect|scoped|mock)|Effect\.provideService\w*)$/.test(calleeApiOf(parentOf(name)) ?? "")
  const isKey = (name: Node): boolean => {
    const call = parentOf(name)
    return isCall(call) && (call.arguments.length === 1 || call.arguments.at(-1) !== name)
  }
  return (binding ? referencesTo(binding) : []).some((name) => name !== tag && provides(name) && isKey(name))
}

export default defineTransform({
  id: "layer-sharing",
  kind: "restructure",
  summary: "Keeps which layers are built again, and how far a logger or config provider reaches",
  rules: {
    "Effect.provide": {
      becomes:
        "`Effect.provide(layer, { local: true })` where an outer `provide`, a layer or a runtime may have built a part of it; for a ManagedRuntime, its `contextEffect`",
      rewrite: provide
    },
    "Layer.build": building(1, "Layer.build"),
    "Layer.launch": building(1, "Layer.launch"),
    "Layer.toRuntime": building(1, "Layer.build"),
    "Layer.buildWithScope": building(2, "Layer.buildWithScope"),
    "Layer.provide": {
      becomes: "`Layer.provideMerge` if what is provided sets a logger, a log level, a tracer or a config provider",
      rewrite: (use) => {
        const provided = use.args.at(-1)
        const { settings = [], tags = [] } = provided ? contentsOf(provided) : {}
        if (settings.length === 0 || !runsInside(use.node, seesSettings, true)) return undefined
        if (tags.some(isProvidedTwice))
          use.review({
            message:
              "To keep its settings for the whole program, this layer now also passes on its services, and the file provides one of them elsewhere too.",
            fix: "If the two differ, provide the settings with `Layer.provideMerge` and the services with `Layer.provide`."
          })
        return withName(use, "Layer.provideMerge")
      }
    }
  }
})
