// A slip of rounding, or of the calendar, shows on a few values in a hundred. These are tried under hand-written transformations.
import { seededRandom } from "../common/random.js"
import { formattedStrings } from "./pools.js"
import type { AST, Probe } from "./probe.js"

const range = <A>(length: number, make: (index: number) => A): Array<A> => Array.from({ length }, (_, at) => make(at))

/** For a leaf of the schema. Small values come first, as they make the clearest examples. */
export function sweepOf(probe: Probe, ast: AST): ReadonlyArray<unknown> {
  const next = seededRandom(probe.seed, "sweep")
  const upTo = (digits: number): number => Math.floor(next() * 10 ** digits)
  const wholes = (): Array<number> => [
    ...range(260, (index) => index - 4),
    ...range(140, (index) => upTo(3 + (index % 10))),
    ...range(20, (index) => -upTo(2 + (index % 4)))
  ]
  const decimals = (): Array<number> => [
    ...range(100, (index) => index / 100),
    ...range(12, (index) => index - 5.5),
    ...range(90, (index) => ((index % 5 === 0 ? -1 : 1) * upTo(4 + (index % 2))) / 10 ** (1 + (index % 3)))
  ]
  switch (ast._tag) {
    case "NumberKeyword":
      return [...wholes(), ...decimals()]
    case "BigIntKeyword":
      return wholes().map(BigInt)
    case "StringKeyword":
      return [...formattedStrings, "a,b,c", "a, b", "a  b c", "a-b-c", "a_b_c", "aa", "b,a,b", "a,,b"]
    case "Declaration":
      return probe.accepts(ast, new Date(0)) ? range(60, () => new Date(upTo(12) * 2)) : []
    default:
      return []
  }
}

/** Whether the transformation is one of the library's ready-made schemas, whose code no migration touches. */
export function isReadyMade({ v3: { Schema } }: Probe, transformation: object): boolean {
  readyMade ??= new Set(
    Object.values(Schema).flatMap((one) => (Schema.isSchema(one) ? transformationsOf(one.ast) : []))
  )
  return readyMade.has(transformation)
}

let readyMade: ReadonlySet<object> | undefined

function transformationsOf(ast: AST): Array<object> {
  if (ast._tag === "Refinement") return transformationsOf(ast.from)
  return ast._tag === "Transformation" ? [ast.transformation, ...transformationsOf(ast.from)] : []
}
