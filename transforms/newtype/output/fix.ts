// What the rules of this transform return.
import type { ts } from "ts-morph"
import type { Range } from "../../../src/parse/nodes.js"
import type { Part } from "../../../src/apply/code.js"
import type { Advice } from "../../../src/rules/transform.js"
import { groupBy } from "../../../src/support/group.js"
import { spanOf } from "../compiler/syntax.js"

/** `api` is the brand's name. */
export type Concern = Required<Pick<Advice, "api" | "message" | "fix">>

/** Something to tell the user about a place in a file. */
export interface Remark extends Concern {
  readonly file: string
  readonly offset: number
}

/** Templates use effect's names. In a package without effect they are spelled as those of the generated module. */
export interface Fix extends Range {
  readonly file: string
  readonly code: Part
  readonly review?: Concern | undefined
  /** It changes a written type, which other files may go by. */
  readonly isOfType?: boolean
  /** Tells apart fixes of one range that are all wanted, as additions to a union are. */
  readonly variant?: string
}

/** A range gets one fix of each variant: the first. */
export function distinct(fixes: ReadonlyArray<Fix>): Array<Fix> {
  const groups = groupBy(fixes, ({ file, start, end, variant }) => `${file} ${start} ${end} ${variant}`)
  return Array.from(groups.values(), ([first]) => first)
}

export const replace = (file: string, node: ts.Node, code: Part, review?: Concern): Fix => ({
  file,
  ...spanOf(node),
  code,
  review
})
