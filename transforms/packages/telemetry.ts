import { constant, defineTransform, type PlainRule, renamed, table, type Use } from "../../src/kit/index.js"
import { projectMentions } from "./errors/family.js"
import { type OptionEdit, withOptions } from "./platform/forms.js"

const OTEL = "@effect/opentelemetry"
const SERIALIZATION = /OtlpSerialization/

const replacing =
  (option: string): OptionEdit =>
  (_, use) => {
    use.review({
      message: "v3 replaced the one logger that was named. v4 replaces all of them, or none.",
      fix: "Add again any other logger that should stay."
    })
    return `${option}: false`
  }

const context: OptionEdit = () => ({
  message: "v4 hands this function an effect to evaluate, where v3 handed it a thunk.",
  fix: "Rewrite it for the new signature, or leave the option out."
})

const ready = (to: string): PlainRule => ({ ...constant(to, ""), example: undefined })

/** Before 0.61 these layers sent JSON and asked for no serialization, so a project that names none is of that time. */
const sendsJson = (use: Use): boolean => !projectMentions(use.node, SERIALIZATION)

const serialized = (rule: PlainRule): PlainRule => ({
  ...rule,
  rewrite: (use) => {
    const written = rule.rewrite(use)
    return use.isCalled && use.api.endsWith(".layer") && sendsJson(use)
      ? [written ?? use.node, ".pipe(Layer.provide(effect/observability/OtlpSerialization.layerJson))"]
      : written
  }
})

export default defineTransform({
  id: "telemetry",
  kind: "restructure",
  summary: "Migrates the options and logger layers of @effect/opentelemetry",
  rules: {
    ...table(`${OTEL}/Otlp`, { "layer layerJson layerProtobuf": null }, () =>
      serialized(
        withOptions("The same, with `loggerMergeWithExisting: false` for `replaceLogger`", {
          replaceLogger: replacing("loggerMergeWithExisting"),
          tracerContext: context
        })
      )
    ),
    [`${OTEL}/OtlpLogger.layer`]: serialized(
      withOptions("The same, with `mergeWithExisting: false` for `replaceLogger`", {
        replaceLogger: replacing("mergeWithExisting")
      })
    ),
    ...table(`${OTEL}/OtlpTracer`, { "layer make": null }, () =>
      serialized(withOptions("The same. `context` is a `manual` finding", { context }))
    ),
    [`${OTEL}/OtlpMetrics.layer`]: serialized({ becomes: "The same", rewrite: () => undefined }),
    [`${OTEL}/OtlpResource.unsafeServiceName`]: renamed("effect/observability/OtlpResource.serviceNameUnsafe"),
    [`${OTEL}/Logger.layerLoggerAdd`]: ready(`${OTEL}/OtelLogger.layer({ mergeWithExisting: true })`),
    [`${OTEL}/Logger.layerLoggerReplace`]: ready(`${OTEL}/OtelLogger.layer({ mergeWithExisting: false })`),
    [`${OTEL}/Metrics.makeProducer`]: ready(`${OTEL}/OtelMetrics.makeProducer()`)
  }
})
