import { Effect, Metric, Tuple } from "effect"

const requests: Metric.Counter<number> = Metric.counter("fixture_requests")
const bytes = Metric.counter("fixture_bytes", { bigint: true })
const inFlight = Metric.gauge("fixture_in_flight")
const calls = Metric.counter("fixture_calls").pipe(Metric.withConstantInput(1))
const sizes = Metric.histogram("fixture_sizes", { boundaries: [0, ...Metric.linearBoundaries({ start: 0, width: 10, count: 3 })], description: "in bytes" })
const latency = Metric.timer("fixture_latency", { boundaries: Metric.boundariesFromIterable([1000]) })
const errors = Metric.frequency("fixture_errors")
const spread = Metric.summary("fixture_spread", { maxAge: "1 day", maxSize: 10, quantiles: [0.5] })

export const observeValues = () =>
  Effect.runSync(
    Effect.gen(function* () {
      yield* Metric.update(requests, 1)
      yield* Metric.withAttributes(requests, { route: "/" }).pipe(Metric.modify(1))
      yield* Metric.update(requests, 1).pipe(Effect.updateService(Metric.CurrentMetricAttributes, (all) => ({ ...all, route: "/" })))
      yield* Metric.update(bytes, 1n)
      yield* Metric.update(inFlight, 5)
      yield* Metric.modify(inFlight, 2)
      yield* Effect.trackSuccesses(Effect.void, calls)
      yield* Effect.succeed(5).pipe(
        Effect.trackSuccesses(sizes),
        Effect.trackSuccesses(spread),
        Effect.trackSuccesses(calls),
        Effect.timed,
        Effect.tap(([elapsed]) => Metric.update(latency, elapsed)),
        Effect.map(([, result]) => result)
      )
      yield* Effect.fail("busy").pipe(
        Effect.trackErrors(errors),
        Effect.timed,
        Effect.tap(([elapsed]) => Metric.update(latency, elapsed)),
        Effect.map(([, result]) => result),
        Effect.ignore
      )
      const routed = Metric.withAttributes(requests, [Tuple.make("route", "/")])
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
export const labelParts = [Tuple.make("route", "/")].map((label) => [label[0], label[1]])
