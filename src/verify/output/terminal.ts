import type { Colors } from "picocolors/types.js"
import { groupBy } from "../../support/group.js"
import { printable } from "../../support/printable.js"
import type { NotCompared, SchemaResult, VerifyReport } from "../common/types.js"
import { aspects, coverageLine, methodLine, summaryLine } from "./wording.js"

const mostNames = 8

export function renderTerminal(report: VerifyReport, colors: Colors): string {
  const { schemas, notCompared, notes } = report
  const place = ({ file, line, schema }: Omit<NotCompared, "cause">): string =>
    `${printable(file)}:${line} ${colors.bold(printable(schema))}`
  const section = (title: string, lines: ReadonlyArray<string>): string =>
    lines.length > 0 ? [colors.yellow(title), ...lines.map((line) => `  ${line}`)].join("\n") : ""
  const differences = schemas.flatMap((result) =>
    result.differences.map(({ aspect, input, v3, v4 }) =>
      [
        `${place(result)} ${colors.red(aspects[aspect])}`,
        ...[`  ${aspect === "annotation" ? "on   " : "input"}  ${input}`, `  v3     ${v3}`, `  v4     ${v4}`].map(
          printable
        )
      ].join("\n")
    )
  )
  const causes = (status: SchemaResult["status"]): Array<string> =>
    grouped(schemas, colors, (result) => (result.status === status ? [result.cause ?? ""] : []))
  const blocks = [
    ...differences,
    section("Could not be loaded", causes("not-loaded")),
    section("No valid input", causes("no-valid-input")),
    section(
      "Compared in part",
      grouped(schemas, colors, ({ caveats }) => caveats)
    ),
    section(
      "Not compared",
      notCompared.map((one) => `${place(one)}: ${printable(one.cause)}`)
    ),
    section("Notes", notes.map(printable)),
    `${colors.dim(methodLine(report))}\n${coverageLine(report)}\n${colors.bold(summaryLine(report))}`
  ]
  return `${blocks.filter(Boolean).join("\n\n")}\n`
}

/** One broken import can take hundreds of schemas with it, so each remark is given once per file. */
function grouped(
  schemas: ReadonlyArray<SchemaResult>,
  colors: Colors,
  remarks: (result: SchemaResult) => ReadonlyArray<string>
): Array<string> {
  const all = schemas.flatMap((result) => remarks(result).map((remark) => ({ ...result, remark })))
  return [...groupBy(all, ({ file, remark }) => `${file}\0${remark}`).values()].flatMap((group) => {
    const names = printable(
      group
        .slice(0, mostNames)
        .map(({ schema }) => schema)
        .join(", ")
    )
    const more = group.length > mostNames ? ` and ${group.length - mostNames} more` : ""
    return [`${printable(group[0].file)} ${colors.bold(names)}${more}`, `  ${printable(group[0].remark)}`]
  })
}
