import { Effect, Metric, MetricBoundaries, MetricLabel } from "effect"

const requests: Metric.Metric.Counter<number> = Metric.counter("fixture_requests")
const bytes = Metric.counter("fixture_bytes", { bigint: true })
const inFlight = Metric.gauge("fixture_in_flight")
const calls = Metric.counter("fixture_calls").pipe(Metric.withConstantInput(1))
const sizes = Metric.histogram("fixture_sizes", MetricBoundaries.linear({ start: 0, width: 10, count: 3 }), "in bytes")
const latency = Metric.timerWithBoundaries("fixture_latency", [1000])
const errors = Metric.frequency("fixture_errors")
const spread = Metric.summary({ name: "fixture_spread", maxAge: "1 day", maxSize: 10, error: 0.01, quantiles: [0.5] })

export const observeValues = () =>
  Effect.runSync(
    Effect.gen(function* () {
      yield* Metric.increment(requests)
      yield* Metric.tagged(requests, "route", "/").pipe(Metric.increment)
      yield* Metric.increment(requests).pipe(Effect.tagMetrics("route", "/"))
      yield* Metric.increment(bytes)
      yield* Metric.set(inFlight, 5)
      yield* Metric.incrementBy(inFlight, 2)
      yield* calls(Effect.void)
      yield* Effect.succeed(5).pipe(sizes, spread, calls, Metric.trackDuration(latency))
      yield* Effect.fail("busy").pipe(Metric.trackError(errors), Metric.trackDuration(latency), Effect.ignore)
      const routed = Metric.taggedWithLabels(requests, [MetricLabel.make("route", "/")])
      return [
        (yield* Metric.value(requests)).count,
        (yield* Metric.value(routed)).count,
        (yield* Metric.value(bytes)).count,
        (yield* Metric.value(inFlight)).value,
        (yield* Metric.value(calls)).count,
        (yield* Metric.value(sizes)).buckets,
        (yield* Metric.value(latency)).buckets,
        (yield* Metric.value(spread)).sum,
        [...(yield* Metric.value(errors)).occurrences]
      ]
    })
  )
export const labelParts = [MetricLabel.make("route", "/")].map((label) => [label.key, label.value])
