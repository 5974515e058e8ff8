import { defineConfig } from "vitest/config"

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "browser" ? "__tests__/browser/*.check.ts" : "__tests__/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 240_000,
    maxWorkers: "100%",
    // Libraries change their output under CI, so every machine runs the tests that way.
    env: { CI: "true" }
  }
}))
