// The expressions in a component's template. They share the script's names, so they must change with it.
import type { Range } from "../nodes.js"
import { faultIn, type Segment } from "./unit.js"

const TODO_LINE = /^[ \t]*\/\/ TODO\(schema-codemod\).*\r?\n/gm
const DOTTED_NAME = /(?<![\w$.])[A-Za-z_$][\w$]*(\??\.[A-Za-z_$][\w$]*)+/g
/** How many closing braces are tried for one opening brace. */
const MOST_BRACES = 50

/** New strings must not close the attribute that they stand in. */
function requoted(text: string, quote: string | undefined): string {
  if (quote === '"') return text.replace(/"([^"']*)"/g, "'$1'").replaceAll('"', "&quot;")
  return quote === "'" ? text.replace(/'([^"']*)'/g, '"$1"').replaceAll("'", "&#39;") : text
}

const expression = (range: Range, quote?: string): Segment => ({
  ...range,
  lift: (text) => `void (${text}/**/)`,
  restore: (text) => requoted(text.replace(TODO_LINE, "").replace(/^void \(|\/\*\*\/\)$/g, ""), quote)
})

/** What can be saved of code that does not parse. */
const namesIn = (host: string, { start, end }: Range, quote?: string): Array<Segment> =>
  Array.from(host.slice(start, end).matchAll(DOTTED_NAME), ({ 0: name, index }) =>
    expression({ start: start + index, end: start + index + name.length }, quote)
  )

const parses = (host: string, { start, end }: Range, extension: string): boolean =>
  faultIn(host.slice(start, end), expression({ start: 0, end: end - start }), extension) === undefined

const VUE_CODE =
  /\{\{(?<text>[^]*?)\}\}|\s(?<name>(?:v-(?!slot)|[:@.])[^\s=>]*)\s*=\s*(?<quote>["'])(?<value>[^]*?)\k<quote>/dg

/** `markup` is `host` with all that is not template blanked out. */
export function vueExpressions(host: string, markup: string, extension: string): Array<Segment> {
  return [...markup.matchAll(VUE_CODE)].flatMap(({ groups = {}, indices }) => {
    const [start, end] = indices?.groups?.["text"] ?? indices?.groups?.["value"] ?? [0, 0]
    const loopHead = groups["name"] === "v-for" ? /^[^]*?\s(in|of)\s/.exec(groups["value"] ?? "")?.[0] : undefined
    const range = { start: start + (loopHead?.length ?? 0), end }
    return parses(host, range, extension) ? expression(range, groups["quote"]) : namesIn(host, range, groups["quote"])
  })
}

/** For Svelte and Astro, where code stands in braces. */
export function bracedExpressions(host: string, markup: string, extension: string): Array<Segment> {
  const segments: Array<Segment> = []
  const opening = /\{\s*(?:([#:@/](?:else if|\w+))|\.\.\.)?/g
  for (let match = opening.exec(markup); match; match = opening.exec(markup)) {
    const start = opening.lastIndex
    const keyword = match[1] ?? ""
    if (/^(\/|:(else|then|catch)$|#snippet)/.test(keyword)) continue
    const closing = /^#(each|await)$/.test(keyword) ? /\}|\s(as|then|catch)\b/g : /\}/g
    closing.lastIndex = start
    let found: Range | undefined
    for (let tries = 0; !found && tries < MOST_BRACES; tries++) {
      const end = closing.exec(markup)?.index
      if (end === undefined) break
      if (parses(host, { start, end }, extension)) found = { start, end }
    }
    const end = found?.end ?? start + (/^[^{}]*/.exec(markup.slice(start))?.[0].length ?? 0)
    segments.push(...(found ? [expression(found)] : namesIn(markup, { start, end })))
    opening.lastIndex = end
  }
  return segments
}
