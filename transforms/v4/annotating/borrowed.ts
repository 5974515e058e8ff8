// An issue that is built on another schema's AST showed that schema's message in v3.
import {
  constantOf,
  type Context,
  isMember,
  keyOf,
  literalOf,
  type Node,
  type Part,
  quoted,
  soleResultOf
} from "../../../src/kit/index.js"
import { optionIn } from "../../effect/shapes/api-shapes.js"
import { lineageOf, nameOf } from "../checking/lineage.js"

/** The message on the schema's last step, which annotations and brands do not replace. */
function messageOf(schema: Node): Node | undefined {
  for (const link of lineageOf(schema).toReversed()) {
    const name = nameOf(link)
    if (name === "Struct") return undefined
    const message = /^(own|override)Message$/.test(name) ? link.args[0] : optionIn(link.args.at(-1), "message")
    if (message || !/^(annotat(e|ions)|brand)$/.test(name)) return message
  }
  return undefined
}

/** The text that `Other.ast` lends an issue. */
export function borrowedMessage(ast: Node | undefined, use: Context): Part | undefined {
  const read = ast && constantOf(ast)
  const message = isMember(read) && keyOf(read) === "ast" ? messageOf(read.object) : undefined
  if (!message) return undefined
  const text = literalOf(constantOf(soleResultOf(constantOf(message)) ?? message))
  if (typeof text === "string") return quoted(text)
  use.review({
    message: "v3 showed the message of the schema whose AST this issue is built on. v4's issue takes no AST.",
    fix: "Give the issue that text as its `message`."
  })
  return undefined
}
