import { plural } from "../../report/digest.js"
import type { Aspect, VerifyReport } from "../types.js"

export const aspects: Readonly<Record<Aspect, string>> = {
  "now-rejected": "rejects what it accepted",
  "now-accepted": "accepts what it rejected",
  throws: "throws in one version only",
  decoded: "decodes to another value",
  encoded: "encodes to another value"
}

export function summaryLine({ summary }: VerifyReport): string {
  const { schemas, agree, differ, notLoaded, noValidInput } = summary
  const counts = `${agree} agree, ${differ} differ, ${notLoaded} could not be loaded, ${noValidInput} had no valid input`
  return `${plural(schemas, "schema")}: ${counts}.`
}

export function methodLine({ summary, base, effect, seed }: VerifyReport): string {
  const sides = `${base.slice(0, 10)} under effect ${effect.v3} and the work tree under effect ${effect.v4}`
  return `Ran ${summary.inputs} inputs (seed ${seed}) through ${sides}.`
}
