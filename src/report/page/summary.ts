// The top of the page: what needs a person, with links to its places.
import {
  type Digest,
  FAILURES_HEADING,
  HELPERS_HEADING,
  located,
  notesOf,
  placeOf,
  plural,
  sectionsOf,
  titleOf
} from "../digest.js"
import type { Place } from "../types.js"
import { escaped, prose } from "./code.js"

/** A longer list starts folded, so that the diffs stay in sight. */
const MOST_UNFOLDED = 6

function list(heading: string, items: ReadonlyArray<string>, isOpen: boolean, tag = "ul"): string {
  if (items.length === 0) return ""
  const head = `<summary><h2>${escaped(heading)}</h2></summary>`
  return `<details${isOpen ? " open" : ""}>${head}<${tag}><li>${items.join("<li>")}</${tag}></details>`
}

const folded = (head: string, body: string): string => `<details><summary>${head}</summary>${body}</details>`

/** `indexOf` has the files that the page shows. */
export function summaryOf(digest: Digest, indexOf: ReadonlyMap<string, number>): string {
  const { counts = [], failures = [], helpers = [], nextSteps = [] } = digest
  function link(place: Place): string {
    const [index, name] = [indexOf.get(place.file), escaped(placeOf(place))]
    return index === undefined ? `<span>${name}</span>` : `<a href="#file-${index}" data-line=${place.line}>${name}</a>`
  }
  const withPlaces = (head: string, body: string, places: ReadonlyArray<Place>): string =>
    folded(
      `${head} <small>${plural(places.length, "place")}</small>`,
      `${body}<p class=places>${places.map(link).join("")}`
    )
  const counted = (heading: string, items: ReadonlyArray<string>): string =>
    list(`${heading} (${items.length})`, items, false)

  const failed = failures.map(located).map(({ file, error }) => `<code>${escaped(file)}</code>: ${escaped(error)}`)
  const sections = sectionsOf(digest).map(({ heading, count, causes }, index) => {
    const items = causes.map((cause) =>
      withPlaces(`<b>${escaped(titleOf(cause))}</b> ${prose(cause.message)}`, `<p>${prose(cause.fix)}`, cause.findings)
    )
    return list(`${heading} (${count})`, items, index === 0 || items.length <= MOST_UNFOLDED)
  })
  const notes = notesOf(digest).map(({ message, sites }) =>
    sites.length === 0 ? prose(message) : withPlaces(prose(message), "", sites)
  )
  return [
    `<p>${counts.map(([label, count]) => `${count} ${escaped(label)}`).join(" · ")}</p>`,
    list(FAILURES_HEADING, failed, true),
    ...sections,
    counted("Notes", notes),
    counted(HELPERS_HEADING, helpers.map(prose)),
    list("Next steps", nextSteps.map(prose), true, "ol")
  ].join("")
}
