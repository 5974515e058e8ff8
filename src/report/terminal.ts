import type { ProjectResult } from "../run/project.js"
import type { Finding } from "./types.js"

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`

function groupBy<Item>(items: ReadonlyArray<Item>, keyOf: (item: Item) => string): Array<Array<Item>> {
  const groups = new Map<string, Array<Item>>()
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item])
  return [...groups.values()]
}

function findingLines(title: string, findings: ReadonlyArray<Finding>): Array<string> {
  const groups = groupBy(findings, ({ api }) => api).flatMap((group) => [
    `  ${group[0]?.api} (${group.length})`,
    ...groupBy(group, ({ message, fix }) => message + fix).flatMap((alike) => [
      `    why: ${alike[0]?.message}`,
      `    fix: ${alike[0]?.fix}`,
      ...alike.map(({ file, line, column }) => `      ${file}:${line}:${column}`)
    ])
  ])
  return findings.length === 0 ? [] : ["", `${title} (${findings.length})`, ...groups]
}

const section = (title: string, lines: ReadonlyArray<string>): Array<string> =>
  lines.length === 0 ? [] : ["", title, ...lines]

export function terminalReport(
  { report, nextSteps, foundSchemaCode }: ProjectResult,
  paths: ReadonlyArray<string>,
  isDryRun: boolean
): string {
  const { summary, files, findings, notes } = report
  const looked = `${plural(summary.scanned, "file")} in ${paths.join(", ")}`
  const headline = foundSchemaCode
    ? `${isDryRun ? "Would change" : "Changed"} ${plural(summary.changed, "file")}; looked at ${looked}.`
    : `No Schema code found; looked at ${looked}. If Schema comes from a package of your own, name it with --schema-module.`
  const lines = [
    headline,
    ...Object.entries(summary.rewrites).map(([kind, count]) => `  ${kind.padEnd(18)} ${plural(count, "rewrite")}`),
    ...section(
      "Failed, and left as they were",
      files.filter(({ error }) => error).map(({ file, error }) => `  ${file}: ${error}`)
    ),
    ...findingLines(
      "Left for you",
      findings.filter(({ severity }) => severity === "manual")
    ),
    ...findingLines(
      "To review",
      findings.filter(({ severity }) => severity === "review")
    ),
    ...section(
      "Notes",
      notes.map(({ message }) => `  - ${message}`)
    ),
    ...section(
      "Next steps",
      nextSteps.map((step, index) => `  ${index + 1}. ${step}`)
    )
  ]
  return `${lines.join("\n")}\n`
}
