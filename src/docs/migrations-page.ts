import { migrations } from "../../transforms/index.js"
import type { Transform } from "../rules/transform.js"
import type { Migration } from "../run/session.js"
import { entriesOf, type Entry, migratedExample } from "./entries.js"

const cell = (text: string): string => text.replaceAll("|", "\\|")
const oneLine = (code: string): string =>
  code
    .replace(/([([])\n\s*/g, "$1")
    .replace(/\n\s*([)\]])/g, "$1")
    .replace(/\s*\n\s*/g, " ")
const inlineCode = (code: string): string =>
  code.includes("`") ? `\`\` ${oneLine(code)} \`\`` : `\`${oneLine(code)}\``

async function row(entry: Entry): Promise<string> {
  const after = await migratedExample(entry)
  const isShown = after !== undefined && after !== entry.example
  const example =
    entry.example === undefined || !isShown || entry.example === entry.api
      ? ""
      : `${inlineCode(entry.example)} → ${inlineCode(after)}`
  return `| ${[`\`${entry.api}\`${entry.isType ? " (type)" : ""}`, entry.becomes, example, entry.differs ?? ""].map(cell).join(" | ")} |`
}

async function transformSection(transform: Transform, entries: ReadonlyArray<Entry>): Promise<string> {
  const rows = await Promise.all(entries.filter((entry) => entry.transform === transform).map(row))
  const table =
    rows.length === 0
      ? []
      : ["", "| Old API | Becomes | Example | What can differ |", "| --- | --- | --- | --- |", ...rows]
  return [`### ${transform.id}`, "", `Kind \`${transform.kind}\`. ${transform.summary}.`, ...table].join("\n")
}

async function migrationSections(migration: Migration): Promise<Array<string>> {
  const { title, introduction, transforms, unchanged = [], notes } = migration
  const entries = entriesOf(migration)
  const names = unchanged.map((api) => `\`${api.replace(":", "")}\`${api.includes(":") ? " (type)" : ""}`)
  const general = Object.values(notes).filter((note) => typeof note === "string")
  return [
    `## ${title}`,
    ...(introduction === undefined ? [] : [introduction]),
    ...(general.length === 0
      ? []
      : [
          "### Library-wide differences",
          "Each is a note in the report if the project uses something that it affects.",
          general.map((note) => `- ${note}`).join("\n")
        ]),
    ...(await Promise.all(transforms.map((transform) => transformSection(transform, entries)))),
    ...(names.length === 0 ? [] : ["### Unchanged", `${names.join(", ")}.`])
  ]
}

/** The text of MIGRATIONS.md. */
export async function migrationsPage(): Promise<string> {
  const sections = (await Promise.all(migrations.map(migrationSections))).flat()
  return `${["# Migrations", "Every old API, what it becomes, and what can differ. Generated from the transforms by `npm run docs`.", ...sections].join("\n\n")}\n`
}
