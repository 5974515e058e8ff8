import { constantValueOf, defineTransform, leftForAPerson, renamed, typeOf, withName } from "../../src/kit/index.js"
import { type, value, within, written, writtenDual } from "./environment/forms.js"

const CLOCK = "effect/testing/TestClock"

const atInstant = written("input", `${CLOCK}.setTime(DateTime.toEpochMillis(DateTime.makeUnsafe($input)))`)

export default defineTransform({
  id: "test-clock",
  kind: "rename",
  summary: "Moves TestClock to effect/testing",
  modules: { TestClock: CLOCK },
  rules: {
    "TestContext.TestContext": value(`${CLOCK}.layer()`),
    "TestServices.provideLive": renamed(`${CLOCK}.withLive`),
    ...within("TestClock", {
      setTime: {
        becomes: "The same, with a date converted to milliseconds",
        rewrite: (use) => {
          const [time] = use.args
          const isNumber =
            !time ||
            typeof constantValueOf(time) === "number" ||
            time.type === "BinaryExpression" ||
            typeOf(time)?.kind === "number"
          return isNumber ? withName(use, `${CLOCK}.setTime`) : atInstant.rewrite(use)
        }
      },
      currentTimeMillis: value("Clock.currentTimeMillis"),
      sleep: renamed("Effect.sleep"),
      testClock: written("", `${CLOCK}.testClockWith(Effect.succeed)`),
      defaultTestClock: value(`${CLOCK}.layer()`),
      adjustWith: writtenDual(
        "effect, duration",
        `Effect.zipWith($effect, ${CLOCK}.adjust($duration), (%result) => %result, { concurrent: true })`
      ),
      "TestClock live makeData save sleeps": leftForAPerson({
        message: "v4's test clock is the `Clock` reference, and has no such member.",
        fix: "Provide `TestClock.layer()`, reach the clock with `TestClock.testClockWith`, and move it with `setTime`."
      })
    })
  },
  types: {
    "TestServices.TestServices": type("never"),
    "TestClock.Data": leftForAPerson({
      message: "v4's test clock takes no initial state.",
      fix: "Call `TestClock.setTime`."
    })
  }
})
