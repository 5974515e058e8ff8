import {
  at,
  code,
  defineTransform,
  isCall,
  isFunction,
  literalOf,
  type Node,
  type NodeOf,
  objectLiteral,
  objectOf,
  onSyntax,
  type Part,
  patch,
  type PlainRule,
  propertyOf,
  rangeOf,
  type Replacement,
  soleResultOf,
  textOf,
  type Use,
  valueOf
} from "../../src/kit/index.js"
import { annotating } from "./environment/annotations.js"
import { span, value, within, written } from "./environment/forms.js"
import { dropping, renaming } from "./environment/properties.js"
import { spanClasses } from "./environment/span-classes.js"

type Options = NodeOf<"ObjectExpression">

function annotationsIn(options: Options | undefined): Array<Replacement> {
  const context = options && propertyOf(options, "context")
  return context ? [renaming(context, "annotations")] : []
}

/** `takesTrace` says where v4 has `captureStackTrace`: among the options, after them, or nowhere. */
const spanOptions = (takesTrace: (use: Use, index: number) => "among" | "after" | "nowhere"): PlainRule => ({
  becomes: "The same, with `annotations` for the option `context`, and `captureStackTrace` where v4 takes it",
  rewrite: (use) => {
    const index = use.args.findIndex((each) => objectOf(each) !== undefined)
    const given = use.args[index]
    const options = objectLiteral(given)
    if (!options) {
      if (annotationsIn(objectOf(given)).length > 0)
        use.manual({
          message: "v4 calls the option `context` of a span `annotations`.",
          fix: "Rename it where these options are written."
        })
      return undefined
    }
    const trace = propertyOf(options, "captureStackTrace")
    const place = trace && takesTrace(use, index)
    const moved: Array<Replacement> =
      trace && place === "after" ? [[at(rangeOf(options).end), code`, { ${trace} }`]] : []
    const changes = [
      ...annotationsIn(options),
      ...(place && place !== "among" ? dropping(options, ["captureStackTrace"]) : []),
      ...moved
    ]
    return changes.length > 0 && !use.args[index + 1]?.type.startsWith("Object") ? patch(use.node, changes) : undefined
  }
})

const SPAN_PARAMETERS = ["name", "parent", "annotations", "links", "startTime", "kind"]

/** The parameters of a tracer's `span` as one pattern. */
function spanChanges(fn: Node): Array<Replacement> | undefined {
  if (!isFunction(fn) || fn.params.length > SPAN_PARAMETERS.length) return undefined
  const names = fn.params.map((each) => (each.type === "Identifier" ? each.name : undefined))
  if (names.includes(undefined)) return undefined
  const pattern = names.map((name, index) =>
    name === SPAN_PARAMETERS[index] ? name : `${SPAN_PARAMETERS[index]}: ${name}`
  )
  const isBare = fn.type === "ArrowFunctionExpression" && rangeOf(fn).start === rangeOf(fn.params[0] ?? fn.body).start
  const text = `{ ${pattern.join(", ")} }`
  return names.length > 0 ? [[span(fn.params), isBare ? `(${text})` : text]] : []
}

/** A span or a link that is written out, known by its `_tag` and one more key. */
function isWrittenOut(node: Options, tags: RegExp, key: string): boolean {
  const tag = propertyOf(node, "_tag")
  return tag !== undefined && tags.test(String(literalOf(valueOf(tag)))) && propertyOf(node, key) !== undefined
}

const make: PlainRule = {
  becomes: "The same, with a `span` that takes one object, and without a `context` that only calls its function",
  rewrite: (use): Part | undefined => {
    const tracer = objectLiteral(use.args[0])
    const [start, context] = ["span", "context"].map((key) => tracer && propertyOf(tracer, key))
    if (tracer && !context) return undefined
    const result = context && soleResultOf(valueOf(context))
    const wrapper = context && valueOf(context)
    const onlyCalls =
      isCall(result) &&
      isFunction(wrapper) &&
      wrapper.params[0] !== undefined &&
      textOf(wrapper.params[0]).replace(/:.*/s, "") === textOf(result.callee)
    const changes = start && spanChanges(valueOf(start))
    if (tracer && onlyCalls && changes) return patch(use.node, [...changes, ...dropping(tracer, ["context"])])
    return use.manual({
      message: "v4's Tracer has another interface.",
      fix: "Let `span` take `{ name, parent, annotations, links, startTime, kind }`, give each span `annotations` for `context`, and drop `context` or let it evaluate its primitive."
    })
  }
}

export default defineTransform({
  id: "tracing",
  kind: "restructure",
  summary: "Moves tracers and the options of spans",
  rules: {
    ...within("Effect", {
      withSpan: spanOptions((_, index) => (index === 1 ? "after" : "among")),
      withSpanScoped: spanOptions(() => "among"),
      "useSpan makeSpan makeSpanScoped": spanOptions(() => "nowhere"),
      tracerWith: written("f", "Effect.flatMap(Effect.tracer, $f)"),
      spanAnnotations: value(
        "References.TracerSpanAnnotations.useSync((%all) => HashMap.fromIterable(Object.entries(%all)))"
      ),
      spanLinks: value("References.TracerSpanLinks.useSync(Chunk.fromIterable)")
    }),
    ...within("Layer", {
      "span withSpan": spanOptions(() => "among"),
      annotateSpans: annotating("Layer.updateService", "References.TracerSpanAnnotations"),
      setTracer: written("tracer", "Layer.succeed(Tracer.Tracer, $tracer)"),
      setTracerEnabled: written("isEnabled", "Layer.succeed(References.TracerEnabled, $isEnabled)"),
      setTracerTiming: written("isEnabled", "Layer.succeed(References.TracerTimingEnabled, $isEnabled)")
    }),
    ...within("Tracer", {
      make,
      externalSpan: spanOptions(() => "among"),
      tracerWith: written("f", "Effect.flatMap(Effect.tracer, $f)")
    })
  },
  syntax: [
    spanClasses,
    onSyntax(["ObjectExpression"], {
      api: "span literal",
      becomes: "`annotations` for the `context` of a span that is written out, and a link without its `_tag`",
      when: (node) => isWrittenOut(node, /^(External)?Span$/, "traceId") || isWrittenOut(node, /^SpanLink$/, "span"),
      rewrite: (node) => {
        const changes = propertyOf(node, "traceId") ? annotationsIn(node) : dropping(node, ["_tag"])
        return changes.length > 0 ? patch(node, changes) : undefined
      }
    })
  ]
})
