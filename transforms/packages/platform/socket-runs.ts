// v3 ran a handler over a socket, which knew the close codes that are errors. In v4 the reader decides.
import {
  apiOf,
  call,
  callOf,
  code,
  constantOf,
  descendantsOf,
  isCall,
  keyOf,
  type Node,
  object,
  objectLiteral,
  parentOf,
  type Property,
  propertyOf,
  textOf,
  usesOf,
  verbatim
} from "../../../src/kit/index.js"
import { helperOr } from "../../effect/helpers/faithful.js"
import type { OptionEdit } from "./forms.js"
import { type MemberRule, yieldOf } from "./services.js"

export const closing = {
  message: "In v4 every close is a failure of the reader, and there is no `closeCodeIsError`.",
  fix: 'Drop the option, and catch the "SocketCloseError" reasons whose `code` is clean.'
}

/** The option, if the socket that `making` gives is used only here, so that each of its runs can take the option. */
function movableOption(making: Node | undefined): Property | undefined {
  const bag = isCall(making) ? objectLiteral(making.arguments.at(-1)) : undefined
  const option = bag && propertyOf(bag, "closeCodeIsError")
  const yielded = making && yieldOf(making)
  const declarator = yielded && parentOf(yielded)
  if (!option || declarator?.type !== "VariableDeclarator" || descendantsOf(option).some((node) => apiOf(node)))
    return undefined
  const isRunHere = (use: Node): boolean => {
    const member = parentOf(use) as Node
    return keyOf(member) === "writer" || (/^run(Raw)?$/.test(keyOf(member) ?? "") && callOf(member) !== undefined)
  }
  return usesOf(declarator.id).every(isRunHere) ? option : undefined
}

export const closeCodes: OptionEdit = (_, use) =>
  use.options.prefer === "faithful" && movableOption(use.node) ? null : closing

export const running = (helper: string): MemberRule => ({
  becomes: `\`SchemaCompat.${helper}(socket, handler)\``,
  rewrite: (member, node, use) => {
    const [handler, options] = node?.arguments ?? []
    const differs = "v4 pulls from a socket's `reader`, and every close is a failure."
    if (!handler)
      return use.manual({ message: differs, fix: "Run `Socket.toStream(socket)`, and catch a clean close." })
    const source = constantOf(member.object)
    const moved = movableOption(source.type === "YieldExpression" ? (source.argument ?? undefined) : undefined)
    const given = objectLiteral(options)?.properties ?? (options ? [code`...${options}`] : [])
    const bag = moved ? object([...given, verbatim(textOf(moved))]) : options
    const name = helperOr(use, helper, { differs })
    return name && call(name, member.object, handler, ...(bag ? [bag] : []))
  }
})
