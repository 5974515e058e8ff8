import { OtelLogger, OtelTracer } from "@effect/opentelemetry"
import { Otlp } from "effect/observability"

export const exporting = Otlp.layerJson({
  baseUrl: "http://shop.test",
  loggerMergeWithExisting: false
})
export const layers = [OtelLogger.layer({ mergeWithExisting: true }), OtelTracer.layerGlobal]
