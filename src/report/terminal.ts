// A digest for the terminal. On a screen, it gives up detail until it fits in two.
import type { Colors } from "picocolors/types.js"
import { printable } from "../support/printable.js"
import {
  type Cause,
  type Digest,
  FAILURES_HEADING,
  HELPERS_HEADING,
  located,
  notesOf,
  placeOf,
  plural,
  sectionsOf,
  titleOf
} from "./digest.js"
import { clipped, codeFrame, hanging, type Screen } from "./screen.js"
import type { Note, Place } from "./types.js"

interface Detail {
  /** How many causes are explained, over all sections. */
  readonly explained: number
  /** How many more of a list's items get a line each. */
  readonly listed: number
  readonly places: number
  readonly hasWholeNotes: boolean
}

const SITES_SHOWN = 3
const WHOLE: Detail = { explained: Infinity, listed: Infinity, places: Infinity, hasWholeNotes: true }
const SHORTER: ReadonlyArray<Detail> = [
  { explained: Infinity, listed: Infinity, places: 3, hasWholeNotes: true },
  ...[12, 8, 6, 4].map((explained) => ({ explained, listed: 8, places: 3, hasWholeNotes: false })),
  ...[3, 2].map((explained) => ({ explained, listed: 5, places: 2, hasWholeNotes: false })),
  { explained: 1, listed: 3, places: 2, hasWholeNotes: false }
]
/** Two screens of a small window would hold too little to act on. */
const FEWEST_LINES = 48

function render(digest: Digest, colours: Colors, screen: Screen, detail: Detail): Array<string> {
  const { bold, cyan, dim, red } = colours
  const { headline, counts = [], failures = [], helpers = [], nextSteps = [] } = digest
  const text = (lead: string, words: string): Array<string> => hanging(lead, printable(words), screen)
  const section = (heading: string, lines: ReadonlyArray<string>): Array<string> =>
    lines.length === 0 ? [] : ["", bold(heading), ...lines]

  function some<Item>(
    items: ReadonlyArray<Item>,
    most: number,
    indent: string,
    linesOf: (item: Item) => ReadonlyArray<string> | string
  ): Array<string> {
    const shown = items.length === most + 1 ? items : items.slice(0, most)
    const rest = items.length - shown.length
    return [...shown.flatMap(linesOf), ...(rest > 0 ? [indent + dim(`and ${rest} more`)] : [])]
  }

  const link = (place: Place): string => cyan(printable(placeOf(place)))
  const nameOf = (cause: Cause): string => `${bold(printable(titleOf(cause)))} (${cause.findings.length})`

  function explanation(cause: Cause): Array<string> {
    const [first, ...others] = cause.findings
    const example = digest.exampleFor?.(first)
    const frame = codeFrame(digest.textOf?.(first.file) ?? "", first.line, first.column, screen)
    return [
      ...hanging("  ", nameOf(cause), screen),
      ...text("    why: ", cause.message),
      ...text("    fix: ", cause.fix),
      ...(example === undefined ? [] : text("    e.g. ", example)),
      `      ${link(first)}`,
      ...frame.map((line) => `      ${dim(line)}`),
      ...some(others, detail.places - 1, "      ", (place) => `      ${link(place)}`)
    ]
  }

  let toExplain = detail.explained
  const findings = sectionsOf(digest).flatMap(({ heading, count, causes }) => {
    const explained = causes.slice(0, toExplain)
    toExplain -= explained.length
    return section(`${heading} (${count})`, [
      ...explained.flatMap(explanation),
      ...some(causes.slice(explained.length), detail.listed, "  ", (cause) =>
        hanging("  ", `${nameOf(cause)} ${link(cause.findings[0])}`, screen)
      )
    ])
  })

  const item = (words: string): Array<string> =>
    detail.hasWholeNotes ? text("  - ", words) : [clipped("  - ", printable(words), screen)]

  function note({ message, sites }: Note): Array<string> {
    const shown = sites.slice(0, detail.hasWholeNotes ? SITES_SHOWN : 1).map(link)
    const places = `${dim(`${plural(sites.length, "place")}:`)} ${shown.join(" ")}${sites.length > shown.length ? " …" : ""}`
    return [...item(message), ...(sites.length === 0 ? [] : hanging("    ", places, screen))]
  }

  return [
    ...hanging("", bold(printable(headline)), screen),
    ...counts.map(([label, count]) => `  ${label.padEnd(18)} ${plural(count, "rewrite")}`),
    ...section(
      FAILURES_HEADING,
      some(failures.map(located), detail.listed, "  ", ({ file, error }) =>
        hanging("  ", `${red(printable(file))}: ${printable(error)}`, screen)
      )
    ),
    ...findings,
    ...section("Notes", some(notesOf(digest), detail.listed, "  ", note)),
    ...section(HELPERS_HEADING, some(helpers, Math.ceil(detail.listed / 2), "  ", item)),
    ...section(
      "Next steps",
      nextSteps.flatMap((step, index) => text(`  ${index + 1}. `, step))
    )
  ]
}

/** `whereIsTheRest` is only asked if something was left out. */
export function terminalReport(digest: Digest, colours: Colors, screen: Screen, whereIsTheRest: () => string): string {
  const room = Math.max(2 * screen.rows, FEWEST_LINES)
  // Each finding takes a line, so a large report need not be laid out to know that it is too long.
  const whole = digest.findings.length <= room ? render(digest, colours, screen, WHOLE) : undefined
  if (whole && whole.length <= room) return `${whole.join("\n")}\n`
  let lines: Array<string> = []
  for (const detail of SHORTER) if ((lines = render(digest, colours, screen, detail)).length <= room) break
  const rest = hanging("", printable(`This report is cut short. ${whereIsTheRest()}`), screen)
  return `${[...lines, "", ...rest].join("\n")}\n`
}
