// The built library, for tests that need many runs: starting the CLI costs more than a small run does.
import { createRequire } from "node:module"

// Loaded by Node itself, so that the test runner does not transform it all.
export const built = (file) => createRequire(import.meta.url)(`../../dist/lib/${file}`)

/** Resolves to the report. */
export const migrate = async (project, options = {}) =>
  (await built("src/index.js").migrateProject({ cwd: project.root, ...options })).report
