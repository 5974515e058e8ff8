import { defineTransform } from "../../src/kit/index.js"

export default defineTransform({
  id: "test-clock",
  kind: "rename",
  summary: "Moves TestClock to effect/testing",
  modules: { TestClock: "effect/testing/TestClock" },
  rules: {
    "TestContext.TestContext": {
      becomes: "`TestClock.layer()`",
      isConstant: true,
      rewrite: () => "effect/testing/TestClock.layer()"
    }
  }
})
