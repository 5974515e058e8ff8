import { defineConfig } from "vitest/config"

export default defineConfig({
  test: {
    include: ["__tests__/**/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 240_000,
    maxWorkers: "100%",
    // Libraries change their output under CI, so every machine runs the tests that way.
    env: { CI: "true" }
  }
})
