// A digest as SARIF 2.1.0, for code scanning.
import path from "node:path"
import type { Location, Log, Message, Notification, Region, Result } from "sarif"
import { relativePath } from "../discover/paths.js"
import { repositoryOf } from "../discover/root.js"
import { groupBy } from "../support/group.js"
import { memo } from "../support/memo.js"
import { printable } from "../support/printable.js"
import { version } from "../support/version.js"
import { type Digest, notesOf } from "./digest.js"
import type { Finding, Place } from "./types.js"

/** SARIF reads `{0}` as a placeholder and `[a](b)` as a link. */
const message = (text: string): Message & { text: string } => ({
  text: printable(text)
    .replace(/[{}]/g, "$&$&")
    .replace(/\[([^[]*?)\]\(/g, "\\[$1\\](")
})

const belowTop = memo((folder: string) => relativePath(repositoryOf(folder) ?? folder, folder))

/** Code scanning looks for a file from the top of the repository, wherever the run was started. */
function uriOf(file: string): string {
  const below = belowTop(process.cwd())
  const fromTop = /^\.?$/.test(below) ? file : path.posix.join(below, file)
  return fromTop.split("/").map(encodeURIComponent).join("/")
}

const locationsOf = (file: string, region?: Region): Array<Location> => [
  { physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } }
]

const locationsAt = ({ file, line, column }: Place): Array<Location> =>
  locationsOf(file, { startLine: line, startColumn: column })

const ruleIdOf = ({ transform, api }: Finding): string => `${transform}/${api}`

export function sarifReport(digest: Digest): string {
  const { findings, failures = [] } = digest
  const rules = [...groupBy(findings, ruleIdOf)].map(([id, [{ api, kind }]]) => ({
    id,
    shortDescription: message(api),
    properties: { tags: [kind] }
  }))
  const results = findings.map((finding): Result => ({
    ruleId: ruleIdOf(finding),
    level: finding.severity === "manual" ? "error" : "warning",
    message: message(`${finding.message} ${finding.fix}`),
    locations: locationsAt(finding)
  }))
  const toolExecutionNotifications = [
    ...failures.map(({ file, error }): Notification => ({
      level: "error",
      message: message(error),
      locations: locationsOf(file)
    })),
    ...notesOf(digest).map((note): Notification => ({
      level: "note",
      message: message(note.message),
      ...(note.sites.length > 0 ? { locations: note.sites.flatMap(locationsAt) } : {})
    }))
  ]
  const log: Log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "schema-codemod", version, rules } },
        invocations: [{ executionSuccessful: failures.length === 0, toolExecutionNotifications }],
        columnKind: "utf16CodeUnits",
        results
      }
    ]
  }
  return `${JSON.stringify(log, null, 2)}\n`
}
