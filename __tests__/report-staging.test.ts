import fs from "node:fs"
import path from "node:path"
import { expect, test } from "vitest"
import { createProject } from "./support/project.js"

test("a report leaves alone what another run is writing in the same folder", () => {
  const project = createProject({ "src/a.ts": "export {}\n", "reports/.schema-codemod.tmp": "another run's" }, "none")
  project.run("--report", path.join(project.root, "reports/a.json"))
  expect(fs.readdirSync(path.join(project.root, "reports")).sort()).toEqual([".schema-codemod.tmp", "a.json"])
  expect(project.read("reports/.schema-codemod.tmp")).toBe("another run's")
})
