import { expect, test } from "vitest"
import { beforeMistakes, mistakes, withMistakes } from "./support/mistakes.js"
import { createProject } from "./support/project.js"
import { bothVersions, runVerify } from "./support/verify.js"

test("catches each mistake put in place of the codemod's output, and raises no alarm on that output", () => {
  const project = createProject({ "exact.ts": beforeMistakes, "seeded.ts": beforeMistakes })
  project.commit()
  expect(project.run().status).toBe(0)
  project.write("seeded.ts", withMistakes)

  const { schemas } = runVerify(project, ...bothVersions).report
  const named = (file, status) =>
    schemas.filter((one) => one.file === file && one.status === status).map(({ schema }) => schema)
  const all = mistakes.map(([name]) => name)
  expect(all.length).toBeGreaterThanOrEqual(60)
  expect(named("exact.ts", "agree")).toEqual(all)
  expect(named("seeded.ts", "differ")).toEqual(all)
})
