import type { Colors } from "picocolors/types.js"
import { type Digest, FAILURES_HEADING, plural, sectionsOf } from "./digest.js"
import { printable } from "../support/printable.js"
import type { Summary } from "./types.js"

export function terminalReport(digest: Digest, { rewrites }: Summary, { bold, cyan, dim, red }: Colors): string {
  const { headline, failures = [], notes = [], nextSteps = [] } = digest
  const section = (heading: string, lines: ReadonlyArray<string>): Array<string> =>
    lines.length === 0 ? [] : ["", bold(heading), ...lines]
  const lines = [
    bold(printable(headline)),
    ...Object.entries(rewrites).map(([kind, count]) => `  ${kind.padEnd(18)} ${plural(count, "rewrite")}`),
    ...section(
      FAILURES_HEADING,
      failures.map(({ file, error }) => `  ${red(printable(file))}: ${printable(error)}`)
    ),
    ...sectionsOf(digest).flatMap(({ heading, count, apis }) =>
      section(
        `${heading} (${count})`,
        apis.flatMap(({ api, count, groups }) => [
          `  ${bold(printable(api))} (${count})`,
          ...groups.flatMap(({ message, fix, places }) => [
            `    ${dim("why:")} ${printable(message)}`,
            `    ${dim("fix:")} ${printable(fix)}`,
            ...places.map((place) => `      ${cyan(printable(place))}`)
          ])
        ])
      )
    ),
    ...section(
      "Notes",
      notes.map((note) => `  - ${printable(note)}`)
    ),
    ...section(
      "Next steps",
      nextSteps.map((step, index) => `  ${index + 1}. ${printable(step)}`)
    )
  ]
  return `${lines.join("\n")}\n`
}
