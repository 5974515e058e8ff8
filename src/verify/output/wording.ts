import { plural } from "../../report/digest.js"
import type { Aspect, VerifyReport } from "../common/types.js"

export const aspects: Readonly<Record<Aspect, string>> = {
  "now-rejected": "rejects what it accepted",
  "now-accepted": "accepts what it rejected",
  throws: "throws in one version only",
  decoded: "decodes to another value",
  encoded: "encodes to another value",
  guard: "takes other values for its type",
  constructed: "constructs another value",
  message: "lost or changed your message",
  path: "reports an issue at another path",
  annotation: "lost or changed your annotation"
}

export function summaryLine({ summary }: VerifyReport): string {
  const { schemas, agree, differ, notLoaded, noValidInput } = summary
  const counts = `${agree} agree, ${differ} differ, ${notLoaded} could not be loaded, ${noValidInput} had no valid input`
  return `${plural(schemas, "schema")}: ${counts}.`
}

export function coverageLine({ summary }: VerifyReport): string {
  const { schemas, agree, differ, notCompared } = summary
  const found = schemas + notCompared
  // Rounded down, so that 100% means all.
  const percent = Math.floor((100 * (agree + differ)) / found)
  return `Compared ${agree + differ} of the ${plural(found, "schema")} found (${percent}%).`
}

export function methodLine({ summary, base, effect, seed }: VerifyReport): string {
  const sides = `${base.slice(0, 10)} under effect ${effect.v3} and the work tree under effect ${effect.v4}`
  return `Ran ${summary.inputs} inputs (seed ${seed}) through ${sides}.`
}
