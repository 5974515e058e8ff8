import type { Advice, NoteText, Transform } from "../../src/kit/index.js"

/** A share of a migration: some modules, and all that there is to say of them. */
export interface Part {
  readonly transforms: ReadonlyArray<Transform>
  readonly notes: Readonly<Record<string, NoteText>>
  /** Checked on both versions: the name, the arguments and the behaviour are the same. Types are led by a colon. */
  readonly unchanged: ReadonlyArray<string>
  /** By module, for those that v4 lacks as a whole: what to do about any member that has no rule. */
  readonly goneModules: Readonly<Record<string, Advice>>
}

export const joinParts = (...parts: ReadonlyArray<Part>): Part => ({
  transforms: parts.flatMap(({ transforms }) => transforms),
  notes: Object.assign({}, ...parts.map(({ notes }) => notes)),
  unchanged: parts.flatMap(({ unchanged }) => unchanged),
  goneModules: Object.assign({}, ...parts.map(({ goneModules }) => goneModules))
})
