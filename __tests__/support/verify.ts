import fs from "node:fs"
import { installedPackage } from "./project.js"

export const bothVersions = ["--v3", installedPackage("effect-v3"), "--v4", installedPackage("effect-v4")]

/** Commits the project as it is, then writes `files` over it. */
export function commitThenWrite(project, files) {
  project.commit()
  for (const [file, content] of Object.entries(files)) project.write(file, content)
  return project
}

/** Runs verify against HEAD, and adds the JSON report and its schemas by name. */
export function runVerify(project, ...args) {
  const file = `${project.root}.verify.json`
  const result = project.run("verify", "--base", "HEAD", ...args, "--report", file)
  if (!fs.existsSync(file)) throw new Error(`exit ${result.status} without a report: ${result.stderr}`)
  const report = JSON.parse(fs.readFileSync(file, "utf8"))
  fs.rmSync(file)
  return { ...result, report, schemas: Object.fromEntries(report.schemas.map((one) => [one.schema, one])) }
}
