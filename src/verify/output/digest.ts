// The report in the form that Markdown and SARIF are written from.
import type { Digest } from "../../report/digest.js"
import type { Finding } from "../../report/types.js"
import type { Severity } from "../../rules/kinds.js"
import type { SchemaResult, VerifyReport } from "../types.js"
import { aspects, methodLine, summaryLine } from "./wording.js"

/** A backtick inside would end the span, so it is spelt as JavaScript allows. */
const code = (text: string): string => `\`${text.replaceAll("`", "\\x60")}\``

export function digestOf(report: VerifyReport): Digest {
  return {
    title: "schema-codemod verify",
    headline: `${summaryLine(report)} ${methodLine(report)}`,
    headings: { manual: "Differ, or could not be loaded", review: "Compared in part, or not at all" },
    findings: report.schemas.flatMap(findingsOf),
    notes: report.notes
  }
}

function findingsOf({ file, line, schema, status, differences, cause, caveats }: SchemaResult): Array<Finding> {
  const finding = (severity: Severity, api: string, detail: string, fix: string): Finding => {
    const message = `${code(schema)}: ${detail}.`
    return { file, line, column: 1, severity, kind: "manual", transform: "verify", api, message, fix }
  }
  const findings = differences.map(({ aspect, input, v3, v4 }) =>
    finding(
      "manual",
      aspects[aspect],
      `input ${code(input)}, v3 ${code(v3)}, v4 ${code(v4)}`,
      "Change the schema, unless the difference is intended."
    )
  )
  if (status === "not-loaded")
    findings.push(finding("manual", "could not be loaded", `${cause}`, "Remove the cause, and run verify again."))
  if (status === "no-valid-input")
    findings.push(finding("review", "no valid input", `${cause}`, "Check this schema by hand."))
  return [
    ...findings,
    ...caveats.map((caveat) => finding("review", "compared in part", caveat, "Check that part by hand."))
  ]
}
