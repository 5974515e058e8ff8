// A digest as a checklist for a pull request.
import { printable } from "../support/printable.js"
import {
  type Digest,
  FAILURES_HEADING,
  HELPERS_HEADING,
  located,
  notesOf,
  placeOf,
  type Section,
  sectionsOf
} from "./digest.js"

function codeSpan(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
  const fence = "`".repeat(longest + 1)
  const padding = longest > 0 ? " " : ""
  return fence + padding + printable(text) + padding + fence
}

/** A forge turns these into links, mentions and emoji, escaped or not. */
const AUTOLINKED = /@|:\/\/|www\.|#\d|:\w+:/
const MARKUP = /[\\`*_[\]<>&~|$#]|^[-+=]|(?<=^\d+)[.)]/g

/** Keeps code spans, and makes all else plain text. */
function prose(text: string): string {
  return text
    .trim()
    .replace(/(?:`[^`]+`|\S)+/g, (word) => {
      const pieces = word.split(/`([^`]+)`/)
      if (pieces.some((piece, index) => index % 2 === 0 && AUTOLINKED.test(piece)) || word.includes("``"))
        return codeSpan(word)
      return pieces
        .map((piece, index) => (index % 2 === 1 ? codeSpan(piece) : printable(piece).replace(MARKUP, "\\$&")))
        .join("")
    })
    .replace(/\s*[\n\v\f\r\u2028\u2029]\s*/g, " ")
}

const list = (heading: string, items: ReadonlyArray<string>): Array<string> =>
  items.length === 0 ? [] : [`## ${heading}`, items.join("\n")]

const findingBlocks = ({ heading, count, causes }: Section): Array<string> => [
  `## ${prose(heading)} (${count})`,
  ...causes.flatMap(({ apis, message, fix, findings }) => [
    `### ${apis.map(codeSpan).join(", ")}`,
    `**Why:** ${prose(message)}`,
    `**Fix:** ${prose(fix)}`,
    findings.map((finding) => `- [ ] ${codeSpan(placeOf(finding))}`).join("\n")
  ])
]

export function markdownReport(digest: Digest): string {
  const { title, headline, failures = [], helpers = [], nextSteps = [] } = digest
  const blocks = [
    `# ${prose(title)}`,
    prose(headline),
    ...list(
      FAILURES_HEADING,
      failures.map(located).map(({ file, error }) => `- [ ] ${codeSpan(file)}: ${prose(error)}`)
    ),
    ...sectionsOf(digest).flatMap(findingBlocks),
    ...list(
      "Notes",
      notesOf(digest).flatMap(({ message, sites }) => [
        `- ${prose(message)}`,
        ...sites.map((site) => `  - ${codeSpan(placeOf(site))}`)
      ])
    ),
    ...list(
      HELPERS_HEADING,
      helpers.map((helper) => `- ${prose(helper)}`)
    ),
    ...list(
      "Next steps",
      nextSteps.map((step) => `- [ ] ${prose(step)}`)
    )
  ]
  return `${blocks.join("\n\n")}\n`
}
