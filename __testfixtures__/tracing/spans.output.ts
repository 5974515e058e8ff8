import { Context, Effect, HashMap, Layer, References, Tracer } from "effect"

class Owner extends Context.Service<Owner, string>()("Owner") {}

const names: Array<string> = []
const recording = Tracer.make({
  span({ name, parent, annotations: context, links, startTime, kind }) {
    names.push(name)
    return {
      _tag: "Span",
      name,
      spanId: name,
      traceId: "trace",
      parent,
      annotations: context,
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
  }
})

export const observeSpans = () =>
  Effect.gen(function* () {
    const span = yield* Effect.currentSpan
    return [Context.getOption(span.annotations, Owner), HashMap.toEntries(yield* References.TracerSpanAnnotations.useSync((all) => HashMap.fromIterable(Object.entries(all)))), names]
  }).pipe(
    Effect.withSpan("inner", { annotations: Context.make(Owner, "ada") }, { captureStackTrace: false }),
    Effect.withSpan("outer", {}, { captureStackTrace: false }),
    Effect.annotateSpans("job", 1),
    Effect.provide(Layer.succeed(Tracer.Tracer, recording)),
    Effect.runSync
  )

const remote: Tracer.ExternalSpan = { _tag: "ExternalSpan", spanId: "1", traceId: "2", sampled: true, annotations: Context.empty() }

export const observeLinks = () =>
  Effect.map(Effect.currentSpan, (span) => [span.traceId, span.links.length]).pipe(
    Effect.withSpan("linked", { parent: remote, links: [{ span: remote, attributes: {} }] }),
    Effect.runSync
  )
