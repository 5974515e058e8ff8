import { Context, Effect, HashMap, Layer, Tracer } from "effect"

class Owner extends Context.Tag("Owner")<Owner, string>() {}

const names: Array<string> = []
const recording = Tracer.make({
  span(name, parent, context, links, startTime, kind) {
    names.push(name)
    return {
      _tag: "Span",
      name,
      spanId: name,
      traceId: "trace",
      parent,
      context,
      status: { _tag: "Started", startTime },
      attributes: new Map(),
      links,
      sampled: true,
      kind,
      end() {},
      attribute() {},
      event() {},
      addLinks() {}
    }
  },
  context: (run) => run()
})

export const observeSpans = () =>
  Effect.gen(function* () {
    const span = yield* Effect.currentSpan
    return [Context.getOption(span.context, Owner), HashMap.toEntries(yield* Effect.spanAnnotations), names]
  }).pipe(
    Effect.withSpan("inner", { captureStackTrace: false, context: Context.make(Owner, "ada") }),
    Effect.withSpan("outer", { captureStackTrace: false }),
    Effect.annotateSpans("job", 1),
    Effect.provide(Layer.setTracer(recording)),
    Effect.runSync
  )

const remote: Tracer.ExternalSpan = { _tag: "ExternalSpan", spanId: "1", traceId: "2", sampled: true, context: Context.empty() }

export const observeLinks = () =>
  Effect.map(Effect.currentSpan, (span) => [span.traceId, span.links.length]).pipe(
    Effect.withSpan("linked", { parent: remote, links: [{ _tag: "SpanLink", span: remote, attributes: {} }] }),
    Effect.runSync
  )
