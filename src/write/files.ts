// Reads sources, and writes a run's results in an order that is safe to interrupt.
import fs from "node:fs"
import writeFileAtomic from "write-file-atomic"
import { Refusal } from "../refusal.js"
import type { Draft } from "../run/draft.js"

export interface Change {
  /** Absolute. */
  readonly file: string
  /** `undefined` for a new file. */
  readonly before: string | undefined
  readonly after: string
}

export interface WritePlan {
  /** Rendered from the drafts, so again after one has failed. */
  readonly ledger: {
    readonly file: string
    readonly before: string | undefined
    readonly render: () => string | undefined
  }
  readonly generated: ReadonlyArray<Change>
  readonly drafts: ReadonlyArray<Draft>
}

export const readSource = (file: string): string =>
  new TextDecoder("utf8", { fatal: true, ignoreBOM: true }).decode(fs.readFileSync(file))

/**
 * The ledger goes first: a file that is then never reached still has its old hash, which reads as reverted.
 * Generated modules follow, so that no file imports one that is missing.
 */
export function writeChanges({ ledger, generated, drafts }: WritePlan, isDryRun: boolean): Array<Change> {
  const edited = (): Array<Draft> => drafts.filter(({ original, text }) => text !== original)
  const ledgerChange = (): Array<Change> => {
    const after = ledger.render()
    return after === undefined || after === ledger.before ? [] : [{ file: ledger.file, before: ledger.before, after }]
  }
  if (!isDryRun) {
    for (const { file, after } of [...ledgerChange(), ...generated]) {
      try {
        writeFileAtomic.sync(file, after)
      } catch (error) {
        throw new Refusal(`${file} cannot be written, so no source file was changed: ${(error as Error).message}`)
      }
    }
    const attempted = edited()
    for (const draft of attempted) {
      try {
        writeFileAtomic.sync(draft.file, draft.text)
      } catch (error) {
        draft.fail(`cannot be written: ${(error as Error).message}`)
      }
    }
    if (edited().length < attempted.length)
      for (const { file, after } of ledgerChange()) writeFileAtomic.sync(file, after)
  }
  return [
    ...edited().map(({ file, original, text }) => ({ file, before: original, after: text })),
    ...generated,
    ...ledgerChange()
  ]
}
