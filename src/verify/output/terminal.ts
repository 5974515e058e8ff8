import colors from "picocolors"
import type { SchemaResult, VerifyReport } from "../types.js"
import { aspects, methodLine, summaryLine } from "./wording.js"

const mostNames = 8

const place = ({ file, line, schema }: SchemaResult): string => `${file}:${line} ${colors.bold(schema)}`

export function renderTerminal(report: VerifyReport): string {
  const { schemas, notes } = report
  const differences = schemas.flatMap((result) =>
    result.differences.map(({ aspect, input, v3, v4 }) =>
      [`${place(result)} ${colors.red(aspects[aspect])}`, `  input  ${input}`, `  v3     ${v3}`, `  v4     ${v4}`].join(
        "\n"
      )
    )
  )
  const causes = (status: SchemaResult["status"]): Array<string> =>
    grouped(schemas, (result) => (result.status === status ? [result.cause ?? ""] : []))
  const blocks = [
    ...differences,
    section("Could not be loaded", causes("not-loaded")),
    section("No valid input", causes("no-valid-input")),
    section(
      "Compared in part",
      grouped(schemas, ({ caveats }) => caveats)
    ),
    section("Notes", notes),
    `${colors.dim(methodLine(report))}\n${colors.bold(summaryLine(report))}`
  ]
  return `${blocks.filter(Boolean).join("\n\n")}\n`
}

function section(title: string, lines: ReadonlyArray<string>): string {
  return lines.length > 0 ? [colors.yellow(title), ...lines.map((line) => `  ${line}`)].join("\n") : ""
}

/** One broken import can take hundreds of schemas with it, so each remark is given once per file. */
function grouped(
  schemas: ReadonlyArray<SchemaResult>,
  remarks: (result: SchemaResult) => ReadonlyArray<string>
): Array<string> {
  const groups = new Map<string, { file: string; remark: string; names: Array<string> }>()
  for (const result of schemas) {
    for (const remark of remarks(result)) {
      const key = `${result.file}\0${remark}`
      const group = groups.get(key) ?? { file: result.file, remark, names: [] }
      group.names.push(result.schema)
      groups.set(key, group)
    }
  }
  return [...groups.values()].flatMap(({ file, remark, names }) => {
    const more = names.length > mostNames ? ` and ${names.length - mostNames} more` : ""
    return [`${file} ${colors.bold(names.slice(0, mostNames).join(", "))}${more}`, `  ${remark}`]
  })
}
