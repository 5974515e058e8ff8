import { defineConfig } from "vitest/config"

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "browser" ? "__tests__/browser/*.check.ts" : "__tests__/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 240_000,
    maxWorkers: "100%",
    // Node loads the build far sooner than the runner would transform it.
    server: { deps: { external: [/\/dist\//] } },
    // Libraries change their output under CI, so every machine runs the tests that way.
    env: { CI: "true" }
  }
}))
