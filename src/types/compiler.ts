// What the door needs of a compiler.
import type { Range } from "../parse/nodes.js"
import type { Type, TypeKind } from "../resolve/checker.js"

export interface Compiler {
  typesAt(file: string, ranges: ReadonlyArray<Range>): Array<Type | undefined>
  expectedAt(file: string, range: Range): Type | undefined
  close?(): void
}

const KINDS = {
  any: ["Any"],
  unknown: ["Unknown"],
  never: ["Never"],
  nothing: ["VoidLike", "Null"],
  string: ["StringLike"],
  number: ["NumberLike"],
  bigint: ["BigIntLike"],
  boolean: ["BooleanLike"],
  symbol: ["ESSymbolLike"],
  union: ["Union"],
  intersection: ["Intersection"],
  parameter: ["Instantiable"]
} as const

type Flags = Readonly<Record<(typeof KINDS)[keyof typeof KINDS][number], number>>

/** Compilers name their flags alike, and number them differently. */
export const kindOf = (flags: number, named: Flags): TypeKind =>
  (Object.keys(KINDS) as Array<keyof typeof KINDS>).find((kind) => KINDS[kind].some((flag) => flags & named[flag])) ??
  "object"

interface Syntax<Self> {
  readonly pos: number
  readonly end: number
  getStart(): number
  forEachChild<Result>(visit: (child: Self) => Result | undefined): Result | undefined
}

/** The innermost node with just this range. */
export function nodeAt<Node extends Syntax<Node>>(node: Node, range: Range): Node | undefined {
  const inner = node.forEachChild((child) =>
    child.pos <= range.start && range.end <= child.end ? nodeAt(child, range) : undefined
  )
  return inner ?? (node.end === range.end && node.getStart() === range.start ? node : undefined)
}
