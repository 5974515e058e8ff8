import { ConfigProvider, Effect, Fiber, Layer, Logger, LogLevel, ManagedRuntime, TestClock, TestContext } from "effect"
import { expect, test } from "vitest"
import { checkout } from "../src/checkout.js"
import { Ledger } from "../src/ledger.js"
import { Declined } from "../src/order.js"
import { Gateway, Payments } from "../src/payments.js"

const rows = [
  { id: "1", customer: "ada", cents: 500 },
  { id: "2", customer: "eve", cents: 700 },
  { id: "3", customer: "", cents: 100 },
  { id: "4", customer: "bob", cents: 900 }
]

const appWith = (variables: Record<string, string>) =>
  Layer.merge(Payments.Default, Ledger.Default).pipe(
    Layer.provide(Logger.minimumLogLevel(LogLevel.None)),
    Layer.provide(Layer.setConfigProvider(ConfigProvider.fromMap(new Map(Object.entries(variables)), { pathDelim: "_" })))
  )

test("pays the valid orders in batches, and records them", async () => {
  const runtime = ManagedRuntime.make(appWith({ SHOP_CURRENCY: "USD", SHOP_BLOCKED: "mallory, eve" }))
  expect(await runtime.runPromise(checkout(rows))).toEqual([
    { paid: [1], declined: [2] },
    { paid: [4], declined: [] }
  ])
  expect(await runtime.runPromise(Ledger.lines)).toEqual(["ada 500 USD", "bob 900 USD"])
  await runtime.dispose()
})

test("the program sees the settings that its layers were given", async () => {
  const batches = await Effect.runPromise(Effect.provide(checkout(rows), appWith({ SHOP_BATCH_SIZE: "3" })))
  expect(batches).toEqual([{ paid: [1, 2, 4], declined: [] }])
})

test("a bad setting stops the start", async () => {
  const error = await Effect.runPromise(Effect.flip(Effect.provide(checkout(rows), appWith({ SHOP_CURRENCY: "GBP" }))))
  expect(error._tag).toBe("ConfigError")
})

test("retries a declined charge twice, and logs until the ledger closes", async () => {
  let attempts = 0
  const logs: Array<string> = []
  const logger = Logger.make(({ logLevel, message }) => void logs.push(`${logLevel.label} ${message}`))
  const Failing = Layer.succeed(Gateway, {
    charge: ({ id }) => Effect.zipRight(Effect.sync(() => attempts++), Effect.fail(new Declined({ id })))
  })
  const batches = await Effect.gen(function* () {
    const fiber = yield* Effect.fork(checkout(rows.slice(0, 1)))
    yield* TestClock.adjust("1 minute")
    return yield* Fiber.join(fiber)
  }).pipe(
    Effect.provide(Layer.provide(Payments.DefaultWithoutDependencies, [Failing, Ledger.Default])),
    Logger.withMinimumLogLevel(LogLevel.Debug),
    Effect.provide([TestContext.TestContext, Logger.replace(Logger.defaultLogger, logger)]),
    Effect.runPromise
  )
  expect({ batches, attempts, logs }).toEqual({
    batches: [{ paid: [], declined: [1] }],
    attempts: 3,
    logs: ["DEBUG 1 batches", "INFO ledger closed"]
  })
})

test("a layer that is provided again starts afresh", async () => {
  const counts = await Effect.gen(function* () {
    yield* Ledger.record("outer")
    const inner = yield* Effect.provide(Ledger.lines, Ledger.Default)
    return [(yield* Ledger.lines).length, inner.length]
  }).pipe(Effect.provide(appWith({})), Effect.runPromise)
  expect(counts).toEqual([1, 0])
})
