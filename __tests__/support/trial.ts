// Takes v3 modules through the CLI, and compiles and runs them on both sides.
import { fileURLToPath } from "node:url"
import { openProject } from "./project.js"
import { bothVersions, runVerify } from "./verify.js"

const observer = fileURLToPath(new URL("observe.mjs", import.meta.url))

function observe(project, files) {
  const { stdout, stderr, status } = project.spawn(process.execPath, [observer, ...files])
  if (status !== 0) throw new Error(stderr)
  return JSON.parse(stdout)
}

/** `sources` maps paths under src/ to v3 code. Returns, per path, everything that a test may want to assert on. */
export function tryMigration(sources, { inputs = 200, args = [], verifies = true, open = openProject } = {}) {
  const project = open(sources)
  try {
    const files = Object.keys(sources)
    const before = { errors: project.typeErrors(), values: observe(project, files) }
    project.commit()
    const { report, status, stdout } = project.migrate(...args)
    if (status !== 0) throw new Error(stdout)
    const migrated = project.tree()
    project.migrate(...args)
    const again = project.tree()
    project.install("v4.0")
    const errorsOnFirstRelease = project.typeErrors()
    project.install("v4")
    const after = { errors: project.typeErrors(), values: observe(project, files) }
    const { schemas } = verifies
      ? runVerify(project, ...bothVersions, "--inputs", String(inputs)).report
      : { schemas: [] }

    const outcomeOf = (file) => {
      const own = (errors) => errors.filter((line) => line.startsWith(`${file}(`))
      const verdicts = schemas.filter((schema) => schema.file === file)
      return {
        output: project.read(file),
        isStable: migrated[file] === again[file],
        findings: report.findings.filter((finding) => finding.file === file),
        errorsBefore: own(before.errors),
        errorsAfter: [...new Set([...own(after.errors), ...own(errorsOnFirstRelease)])],
        valuesBefore: before.values[file],
        valuesAfter: after.values[file],
        agreeing: verdicts.filter((schema) => schema.status === "agree").length,
        differences: verdicts
          .filter((schema) => schema.differences.length > 0 || schema.status === "not-loaded")
          .map(({ schema, differences, cause }) => ({ schema, differences, cause }))
      }
    }
    return {
      report,
      helperErrors: [...after.errors, ...errorsOnFirstRelease].filter((line) => line.includes("schema-compat.ts(")),
      outcomes: Object.fromEntries(files.map((file) => [file, outcomeOf(file)]))
    }
  } finally {
    project.remove()
  }
}

/** What a faithful migration must show, as one object, so that a failure prints all of it. */
export const faultsOf = ({ isStable, errorsBefore, errorsAfter, differences, valuesBefore }) => ({
  isStable,
  errorsBefore,
  errorsAfter,
  differences,
  runs: typeof valuesBefore === "object" || valuesBefore
})

export const noFaults = { isStable: true, errorsBefore: [], errorsAfter: [], differences: [], runs: true }
