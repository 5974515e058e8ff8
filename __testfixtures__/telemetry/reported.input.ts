import { Logger as OtelLogger, Otlp, Tracer } from "@effect/opentelemetry"
import { Logger } from "effect"

export const exporting = Otlp.layerJson({ baseUrl: "http://shop.test", replaceLogger: Logger.defaultLogger })
export const layers = [OtelLogger.layerLoggerAdd, Tracer.layerGlobal]
