// What the rules for types share.
import { inTicks, type Node, type Part, type PlainRule, type Use } from "../../../src/kit/index.js"

export const STRING = "typeof Schema.String"

export const rebuilt = (
  becomes: string,
  example: string,
  build: (args: ReadonlyArray<Node>, use: Use) => Part | undefined
): PlainRule => ({
  becomes: inTicks(becomes),
  example,
  rewrite: (use) => (use.args.length === 0 ? undefined : build(use.args, use))
})
