import {
  BigDecimal,
  Cause,
  Config,
  Context,
  Cron,
  DateTime,
  Deferred,
  Fiber,
  Layer,
  Logger,
  ManagedRuntime,
  Metric,
  Option,
  Pool,
  Redacted,
  Request,
  Schedule,
  SubscriptionRef
} from "effect"

const marksOf = (value: object) => [
  BigDecimal.isBigDecimal(value),
  Cause.isCause(value),
  Config.isConfig(value),
  Context.isKey(value),
  Cron.isCron(value),
  DateTime.isDateTime(value),
  Deferred.isDeferred(value),
  Fiber.isFiber(value),
  Layer.isLayer(value),
  Logger.isLogger(value),
  ManagedRuntime.isManagedRuntime(value),
  Metric.isMetric(value),
  !(Option.isOption(value)),
  Pool.isPool(value),
  Redacted.isRedacted(value),
  Request.isRequest(value),
  Schedule.isSchedule(value),
  SubscriptionRef.isSubscriptionRef(value)
]

const values: Array<object> = [
  {},
  Option.some(1),
  Cause.fail(1),
  Config.String("A"),
  Context.Service<number>("A"),
  Layer.empty,
  Metric.counter("a"),
  Redacted.make("a"),
  Schedule.forever
]

export const marks = values.map(marksOf)
export const layers = values.filter(Layer.isLayer).length
