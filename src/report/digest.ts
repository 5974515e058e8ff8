import type { Severity } from "../rules/kinds.js"
import { groupBy } from "../support/group.js"
import type { Finding } from "./types.js"

/** What a command has to tell a reviewer. Any string in it may hold the user's own text. */
export interface Digest {
  readonly title: string
  /** One or two sentences on what was done. */
  readonly headline: string
  readonly findings: ReadonlyArray<Finding>
  /** Headings for the findings, where the usual ones do not fit. */
  readonly headings?: Readonly<Partial<Record<Severity, string>>>
  readonly failures?: ReadonlyArray<{ readonly file: string; readonly error: string }>
  readonly notes?: ReadonlyArray<string>
  readonly nextSteps?: ReadonlyArray<string>
}

/** Findings that share their explanation. */
export interface Alike extends Pick<Finding, "message" | "fix"> {
  readonly places: ReadonlyArray<string>
}

export interface Section {
  readonly heading: string
  readonly count: number
  readonly apis: ReadonlyArray<{ readonly api: string; readonly count: number; readonly groups: ReadonlyArray<Alike> }>
}

const HEADINGS: Readonly<Record<Severity, string>> = { manual: "Left for you", review: "To review" }
export const FAILURES_HEADING = "Failed, and left as they were"

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`

const alike = (findings: ReadonlyArray<Finding>): Array<Alike> =>
  [...groupBy(findings, ({ message, fix }) => `${message}\0${fix}`).values()].map((group) => ({
    message: group[0].message,
    fix: group[0].fix,
    places: group.map(({ file, line, column }) => `${file}:${line}:${column}`)
  }))

/** The findings by severity, then by API, then by explanation. */
export function sectionsOf({ findings, headings }: Digest): Array<Section> {
  return (["manual", "review"] as const).flatMap((severity) => {
    const own = findings.filter((finding) => finding.severity === severity)
    const apis = [...groupBy(own, ({ api }) => api)].map(([api, all]) => ({
      api,
      count: all.length,
      groups: alike(all)
    }))
    return own.length === 0 ? [] : { heading: headings?.[severity] ?? HEADINGS[severity], count: own.length, apis }
  })
}
