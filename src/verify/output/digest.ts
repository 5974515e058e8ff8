// The report in the form that Markdown and SARIF are written from.
import type { Digest } from "../../report/digest.js"
import type { Finding } from "../../report/types.js"
import type { Severity } from "../../rules/kinds.js"
import type { NotCompared, SchemaResult, VerifyReport } from "../common/types.js"
import { aspects, coverageLine, methodLine, summaryLine } from "./wording.js"

/** A backtick inside would end the span, so it is spelt as JavaScript allows. */
const code = (text: string): string => `\`${text.replaceAll("`", "\\x60")}\``

export function digestOf(report: VerifyReport): Digest {
  return {
    title: "schema-codemod verify",
    headline: `${summaryLine(report)} ${coverageLine(report)} ${methodLine(report)}`,
    headings: { manual: "Differ, or could not be loaded", review: "Compared in part, or not at all" },
    findings: [
      ...report.schemas.flatMap(findingsOf),
      ...report.notCompared.map((one) =>
        findingAt(one)(
          "review",
          "not compared",
          one.cause,
          "Export an instance of it in both versions, or check it by hand."
        )
      )
    ],
    notes: report.notes
  }
}

const findingAt =
  ({ file, line, schema }: Omit<NotCompared, "cause">) =>
  (severity: Severity, api: string, detail: string, fix: string): Finding => {
    const message = `${code(schema)}: ${detail}.`
    return { file, line, column: 1, severity, kind: "manual", transform: "verify", api, message, fix }
  }

function findingsOf(result: SchemaResult): Array<Finding> {
  const { status, differences, cause, caveats } = result
  const finding = findingAt(result)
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
