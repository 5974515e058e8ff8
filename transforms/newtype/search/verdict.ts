// What is left to say about a file that needs no more fixes, or can get none.
import type { ts } from "ts-morph"
import type { Range } from "../../../src/parse/nodes.js"
import { emitErrorsIn, messageOf } from "../../../src/types/revisions/errors.js"
import type { View } from "../../../src/types/revisions/workspace.js"
import { nodeAround } from "../compiler/syntax.js"
import type { Fix, Remark } from "../output/fix.js"
import { widenedAround } from "../uses/bounds.js"
import type { Context } from "../uses/context.js"
import { hazardsIn, silentBreaksIn } from "../uses/hazards.js"
import { rangeOfError } from "../uses/index.js"
import type { Lineup } from "./suspects.js"
import type { Blocker } from "./tools.js"

const BY_HAND = "Make this code work without treating the brand as its carrier, then run again."
export const OUTSIDE = {
  message: "This use must change too, in a file that is read-only, cannot be parsed or is not part of the run.",
  fix: "Include that file in the paths, writable, then run again."
}
const ENDLESS = { message: "No rewrite of this use is final.", fix: BY_HAND }

/** Offsets are into the file as it was judged. `code` is that of the compiler's error. */
export interface Verdict {
  readonly blockers: ReadonlyArray<Blocker & { readonly code?: number }>
  readonly hazards: ReadonlyArray<Remark>
}

export class Judge {
  constructor(
    private readonly view: View,
    private readonly context: Context,
    private readonly lineup: Lineup
  ) {}

  private placed(range: Range, clue: string): Pick<Blocker, "file" | "offset" | "suspects" | "bounds"> {
    const { file, source } = this.view
    const node = nodeAround(source, range)
    const suspects = this.lineup.suspectsAt(file, this.context.types, node, clue)
    return { file, offset: range.start, suspects, bounds: widenedAround(node) }
  }

  onErrors(errors: ReadonlyArray<ts.Diagnostic>): Verdict {
    const blockers = [...errors, ...emitErrorsIn(this.view)].map((error) => ({
      ...this.placed(rangeOfError(error), messageOf(error)),
      code: error.code,
      message: `As a newtype it would not compile here, and no rewrite is known to be safe. TS${error.code}: ${messageOf(error).split("\n")[0]}`,
      fix: BY_HAND
    }))
    return { blockers, hazards: [] }
  }

  onUses(errors: ReadonlyArray<ts.Diagnostic>): Verdict {
    const { source } = this.view
    const breaks = silentBreaksIn(source, this.context).map(({ api, offset, message, fix }) => ({
      ...this.placed({ start: offset, end: offset + 1 }, api),
      message,
      fix
    }))
    return { blockers: [...this.onErrors(errors).blockers, ...breaks], hazards: hazardsIn(source, this.context) }
  }

  /** Fixes that are not made, because the file is out of reach or they never come to an end. */
  onFixes(fixes: ReadonlyArray<Fix>, mayEdit: boolean): Verdict {
    const advice = mayEdit ? ENDLESS : OUTSIDE
    return { blockers: fixes.map((fix) => ({ ...this.placed(fix, fix.review?.api ?? ""), ...advice })), hazards: [] }
  }
}
