// A run as one self-contained page. A file's table is kept as a string until it is scrolled to.
import { createHash } from "node:crypto"
import fs from "node:fs"
import { groupBy } from "../../support/group.js"
import { type Digest, notesOf, type Reviewed } from "../digest.js"
import { escaped, prose } from "./code.js"
import { diffTable } from "./diff.js"
import { summaryOf } from "./summary.js"

/** What the filters select by. `severity` is also "note", or "change" for a rewrite. */
interface Facets {
  readonly migration: string
  readonly kind: string
  readonly transform: string
  readonly severity: string
}

interface Remark extends Facets {
  readonly file: string
  readonly line: number
  readonly html: string
}

const FACETS = ["migration", "kind", "transform", "severity"] as const
const asset = (name: string): string =>
  fs.readFileSync(new URL(`assets/${name}`, import.meta.url), "utf8").replaceAll("\r\n", "\n")
const badge = (severity: string, text = severity): string => `<b class="badge ${severity}">${escaped(text)}</b>`

function remarksOf(digest: Digest): Array<Remark> {
  const { findings, files = [], migrationOf = () => "" } = digest
  const changes = files.flatMap(({ rewrites }) => rewrites)
  return [
    ...findings.map((each) => ({
      ...each,
      migration: migrationOf(each.transform),
      html: `${badge(each.severity)} <code>${escaped(each.api)}</code> ${prose(each.message)}<p>${prose(each.fix)}`
    })),
    ...notesOf(digest).flatMap(({ id, message, sites }) => {
      const html = `<details><summary>${badge("note")} ${escaped(id)}</summary>${prose(message)}</details>`
      return sites.map((site) => ({
        ...site,
        migration: migrationOf(id),
        kind: "",
        transform: "",
        severity: "note",
        html
      }))
    }),
    ...changes.map((each) => ({
      ...each,
      migration: migrationOf(each.transform),
      severity: "change",
      html: `<details><summary><b>${escaped(each.transform)}</b> ${escaped(each.api)}</summary>${prose(each.why)}</details>`
    }))
  ]
}

function fileData(
  { before = "", after }: Reviewed,
  remarks: ReadonlyArray<Remark>
): { html: string; remarks: Array<Array<string | number>> } {
  const distinct = [...new Map(remarks.map((each) => [`${each.line} ${each.html}`, each])).values()].sort(
    (a, b) => a.line - b.line
  )
  const byLine = groupBy(distinct.entries(), ([, { line }]) => line)
  const html = new Map(
    [...byLine].map(([line, own]) => [
      line,
      own
        .map(
          ([index, each]) => `<div class="remark ${each.severity}" data-remark=${index} tabindex=-1>${each.html}</div>`
        )
        .join("")
    ])
  )
  return {
    html: diffTable(before, after, html),
    remarks: distinct.map((each) => [...FACETS.map((facet) => each[facet]), each.line])
  }
}

function fileSection({ file, before, after }: Reviewed, index: number, remarks: ReadonlyArray<Remark>): string {
  const counts = ["manual", "review"].flatMap((severity) => {
    const count = remarks.filter((each) => each.severity === severity).length
    return count === 0 ? [] : badge(severity, `${count} ${severity}`)
  })
  const status = before === undefined ? badge("note", "created") : before === after ? badge("note", "unchanged") : ""
  return `<details class=file id=file-${index} open><summary><span>${escaped(file)}</span>${status}${counts.join("")}</summary><div class=pending></div></details>`
}

function filters(remarks: ReadonlyArray<Remark>): string {
  return FACETS.map((facet) => {
    const values = [...groupBy(remarks, (each) => each[facet])]
      .filter(([value]) => value !== "")
      .sort(([a], [b]) => a.localeCompare(b))
    const options = values.map(([value, own]) => `<option value="${escaped(value)}">${escaped(value)} (${own.length})`)
    return `<select name=${facet} aria-label=${facet}><option value="">any ${facet}${options.join("")}</select>`
  }).join("")
}

export function reviewPage(digest: Digest): string {
  const { title, headline, files = [] } = digest
  const remarks = remarksOf(digest)
  const byFile = groupBy(remarks, ({ file }) => file)
  const data = JSON.stringify(files.map((each) => fileData(each, byFile.get(each.file) ?? [])))
  const script = asset("page.js")
  // Should any text get past its escapes, it still cannot run or fetch anything.
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`
  return `<!doctype html>
<html lang=en><meta charset=utf-8><meta name=viewport content="width=device-width">
<meta http-equiv=Content-Security-Policy content="${policy}">
<title>${escaped(title)}</title><style>${asset("page.css")}</style>
<nav><b>${escaped(title)}</b>${filters(remarks)}<output></output>
<button name=previous title="Previous finding (k)">↑ k</button><button name=next title="Next finding (j)">↓ j</button><button name=theme title="Light or dark">◐</button></nav>
<header><h1>${escaped(headline)}</h1>${summaryOf(digest, new Map(files.map(({ file }, index) => [file, index])))}</header>
<main>${files.map((each, index) => fileSection(each, index, byFile.get(each.file) ?? [])).join("")}</main>
<script type=application/json id=files>${data.replace(/<(?=!--|\/?script)/gi, "\\u003c")}</script>
<script>${script}</script>
`
}
