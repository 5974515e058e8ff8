import type { Severity } from "../rules/kinds.js"
import { groupBy } from "../support/group.js"
import type { Finding, Note, Place, Rewrite } from "./types.js"

/** A file on the review page. */
export interface Reviewed {
  readonly file: string
  /** `undefined` for a new file. */
  readonly before: string | undefined
  readonly after: string
  /** Line 0 stands for the file as a whole. */
  readonly rewrites: ReadonlyArray<Rewrite & { readonly kind: string; readonly why: string }>
}

export interface Failure {
  readonly file: string
  readonly error: string
}

/** What a command has to tell a reviewer. Any string in it may hold the user's own text. */
export interface Digest {
  readonly title: string
  /** One or two sentences on what was done. */
  readonly headline: string
  /** How many uses were rewritten, by a label for their kind. */
  readonly counts?: ReadonlyArray<readonly [label: string, count: number]>
  readonly findings: ReadonlyArray<Finding>
  /** Headings for the findings, where the usual ones do not fit. */
  readonly headings?: Readonly<Partial<Record<Severity, string>>>
  readonly failures?: ReadonlyArray<Failure>
  readonly notes?: ReadonlyArray<Note | string>
  readonly helpers?: ReadonlyArray<string>
  readonly nextSteps?: ReadonlyArray<string>
  /** A file's text, as the findings' places count it. */
  readonly textOf?: (file: string) => string | undefined
  /** Old and new code for a finding's API, where its fix shows none. */
  readonly exampleFor?: (finding: Finding) => string | undefined
  readonly files?: ReadonlyArray<Reviewed>
  readonly migrationOf?: (transform: string) => string
}

/** Findings that share their explanation. */
export interface Cause extends Pick<Finding, "message" | "fix"> {
  readonly apis: ReadonlyArray<string>
  readonly findings: readonly [Finding, ...Array<Finding>]
}

export interface Section {
  readonly heading: string
  readonly count: number
  /** The commonest first. */
  readonly causes: ReadonlyArray<Cause>
}

const HEADINGS = {
  urgent: "First: could open an endpoint or expose a secret",
  manual: "Left for you",
  review: "To review"
} as const
export const FAILURES_HEADING = "Failed, and left as they were"
export const HELPERS_HEADING = "Helpers in use, which --builtin can replace"

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`

export const placeOf = ({ file, line, column }: Place): string => `${file}:${line}:${column}`

/** A parse error leads with its position, which belongs with the file's name for an editor to follow. */
export function located({ file, error }: Failure): Failure {
  const [, line, column, cause] = /^line (\d+), column (\d+): (.*)/s.exec(error) ?? []
  return cause === undefined ? { file, error } : { file: `${file}:${line}:${column}`, error: cause }
}

export const notesOf = ({ notes = [] }: Digest): Array<Note> =>
  notes.map((note, index) => (typeof note === "string" ? { id: String(index), message: note, sites: [] } : note))

const APIS_SHOWN = 3

export const titleOf = ({ apis }: Cause): string =>
  apis.slice(0, APIS_SHOWN).join(", ") + (apis.length > APIS_SHOWN ? ", …" : "")

const causesOf = (findings: ReadonlyArray<Finding>): Array<Cause> =>
  [...groupBy(findings, ({ message, fix }) => `${message}\0${fix}`).values()]
    .map((group) => ({
      message: group[0].message,
      fix: group[0].fix,
      apis: [...new Set(group.map(({ api }) => api))],
      findings: group
    }))
    .sort((a, b) => b.findings.length - a.findings.length)

/** The findings by how pressing they are, then by cause. */
export function sectionsOf({ findings, headings }: Digest): Array<Section> {
  const ranked = groupBy(findings, ({ urgent, severity }) => (urgent ? "urgent" : severity))
  return (["urgent", "manual", "review"] as const).flatMap((rank) => {
    const own = ranked.get(rank)
    return own ? { heading: { ...HEADINGS, ...headings }[rank], count: own.length, causes: causesOf(own) } : []
  })
}
