import { suite } from "../../transforms/index.js"
import type { Transform } from "../rules/transform.js"
import type { Migration } from "../run/migration.js"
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
  return [`## ${transform.id}`, "", `Kind \`${transform.kind}\`. ${transform.summary}.`, ...table].join("\n")
}

const GENERATED = "Generated from the transforms by `npm run docs`."
const pageOf = ({ id }: Migration): string => `docs/migrations/${id}.md`
const generalNotes = ({ notes }: Migration): Array<string> =>
  Object.values(notes).filter((note) => typeof note === "string")

async function migrationPage(migration: Migration): Promise<Array<string>> {
  const { title, transforms, unchanged = [] } = migration
  const entries = entriesOf(migration)
  const names = unchanged.map((api) => `\`${api.replace(":", "")}\`${api.includes(":") ? " (type)" : ""}`)
  const notes = generalNotes(migration).map((note) => `- ${note}`)
  const aboutNotes = "Each is a note in the report if the project uses something that it affects."
  return [
    `# ${title}`,
    `Every old API, what it becomes, and what can differ. [MIGRATIONS.md](../../MIGRATIONS.md) is the way in. ${GENERATED}`,
    ...(notes.length === 0 ? [] : ["## Library-wide differences", aboutNotes, notes.join("\n")]),
    ...(await Promise.all(transforms.map((transform) => transformSection(transform, entries)))),
    ...(names.length === 0 ? [] : ["## Unchanged", `${names.join(", ")}.`])
  ]
}

/** Links to these anchors of MIGRATIONS.md are out there. Any other migration's lead with its id. */
const RELEASED_ANCHORS: Readonly<Record<string, string>> = {
  "legacy-library-wide-differences": "library-wide-differences",
  "v4-library-wide-differences": "library-wide-differences-1",
  "newtype-library-wide-differences": "library-wide-differences-2",
  "v4-unchanged": "unchanged"
}

function overview(migration: Migration): Array<string> {
  const { id, title, introduction, transforms, unchanged = [] } = migration
  const link = (text: string, section: string, anchor: string): string =>
    `<a id="${RELEASED_ANCHORS[anchor] ?? anchor}"></a>[${text}](${pageOf(migration)}#${section})`
  const also = (text: string, section: string, about: string): string =>
    `| ${link(text, section, `${id}-${section}`)} | ${about} |`
  const rows = [
    ...transforms.map((each) => `| ${link(each.id, each.id, each.id)} | ${cell(each.summary)} |`),
    ...(generalNotes(migration).length > 0
      ? [also("Library-wide differences", "library-wide-differences", "What the notes of a report say")]
      : []),
    ...(unchanged.length > 0 ? [also("Unchanged", "unchanged", "Names that need no rule")] : [])
  ]
  const table = ["| Transform | What it does |", "| --- | --- |", ...rows].join("\n")
  return [`## ${title}`, table, ...(introduction === undefined ? [] : [introduction])]
}

/** The text of MIGRATIONS.md and of a page per migration, by path. */
export async function migrationPages(): Promise<Record<string, string>> {
  // Those made of rules alone are the main job. The others lead up to it, or follow it.
  const migrations = suite.migrations.toSorted((a, b) => Number("run" in a) - Number("run" in b))
  const index = [
    "# Migrations",
    `Each transform links to its old APIs, what they become, and what can differ. \`schema-codemod explain <api>\` shows one. ${GENERATED}`,
    migrations.map((migration) => `- [${migration.title}](${pageOf(migration)})`).join("\n"),
    ...migrations.flatMap(overview)
  ]
  const pages = await Promise.all(migrations.map(async (each) => [pageOf(each), await migrationPage(each)] as const))
  return Object.fromEntries(
    [["MIGRATIONS.md", index] as const, ...pages].map(([file, blocks]) => [file, `${blocks.join("\n\n")}\n`])
  )
}
