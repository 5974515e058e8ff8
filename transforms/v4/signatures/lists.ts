import {
  type Advice,
  argumentRange,
  array,
  code,
  constantOf,
  hole,
  isLaidOutInLines,
  isSpread,
  type Node,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  rangeOf
} from "../../../src/kit/index.js"

/** Arguments as one array, in their own layout. A lone spread is that array already. */
export function asArray(args: ReadonlyArray<Node>): Part {
  const [first] = args
  const call = first && parentOf(first)
  if (!first || !call) return "[]"
  if (args.length === 1 && isSpread(first) && "argument" in first && first.argument) return first.argument
  const isWholeList =
    "arguments" in call &&
    call.arguments.length === args.length &&
    args.every((arg, index) => rangeOf(arg).start === rangeOf(call.arguments[index] as Node).start)
  return isWholeList ? code`[${hole(argumentRange(call))}]` : array(args, isLaidOutInLines(first))
}

export const isArrayAlready = (node: Node): boolean => !isSpread(node) && constantOf(node).type === "ArrayExpression"

export const storedVariadic = (name: string): Advice => ({
  message: `v4's \`${name}\` takes one array, and this passes it on uncalled.`,
  fix: `Use \`(...items) => Schema.${name}(items)\`, or give its callers an array.`
})

/** v4 infers its list of members as a readonly tuple. */
export const readonlyTupleType = (api: string): PlainRule => ({
  becomes: "The same, with a `readonly` list",
  example: `${api}<[typeof Schema.String, typeof Schema.Null]>`,
  rewrite: ({ node, args: [list] }) =>
    list?.type === "TSTupleType" ? patch(node, [[list, code`readonly ${list}`]]) : undefined
})
