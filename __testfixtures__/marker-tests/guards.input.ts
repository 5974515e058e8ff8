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
  Predicate,
  Redacted,
  Request,
  Schedule,
  SubscriptionRef
} from "effect"

const marksOf = (value: object) => [
  BigDecimal.TypeId in value,
  Cause.CauseTypeId in value,
  Config.ConfigTypeId in value,
  Context.TagTypeId in value,
  Cron.TypeId in value,
  DateTime.TypeId in value,
  Deferred.DeferredTypeId in value,
  Fiber.FiberTypeId in value,
  Layer.LayerTypeId in value,
  Logger.LoggerTypeId in value,
  ManagedRuntime.TypeId in value,
  Metric.MetricTypeId in value,
  !(Option.TypeId in value),
  Pool.PoolTypeId in value,
  Predicate.hasProperty(value, Redacted.RedactedTypeId),
  Request.RequestTypeId in value,
  Schedule.ScheduleTypeId in value,
  SubscriptionRef.SubscriptionRefTypeId in value
]

const values: Array<object> = [
  {},
  Option.some(1),
  Cause.fail(1),
  Config.string("A"),
  Context.GenericTag<number>("A"),
  Layer.empty,
  Metric.counter("a"),
  Redacted.make("a"),
  Schedule.forever
]

export const marks = values.map(marksOf)
export const layers = values.filter(Predicate.hasProperty(Layer.LayerTypeId)).length
