// v3 tries the members whose literal key matches the input before the others. v4 goes left to right.
import { constantValueOf } from "../../../src/kit/index.js"
import { type Shape, wireOf } from "../../effect/shapes/shape.js"

interface Member {
  /** The position of the argument that holds it. */
  readonly index: number
  readonly wire: Shape
}

const flatten = (shape: Shape): Array<Shape> =>
  shape.form === "union" && !shape.hasChecks ? shape.members().flatMap(flatten) : [shape]

const wireFields = ({ fields, tag }: Shape): Array<[string, Shape]> =>
  // A tagged class has `_tag` last in v3.
  [...fields]
    .sort(([a], [b]) => (tag === undefined ? 0 : Number(a === "_tag") - Number(b === "_tag")))
    .map(([key, field]) => [
      typeof field.wireKey === "object" ? String(constantValueOf(field.wireKey)) : (field.wireKey ?? key),
      field
    ])

const isRequired = (field: Shape): boolean => (field.key ?? "required") === "required"

/** A value that is not written out, such as a member of an enum, is taken to be its field's own. */
const discriminantsOf = (wire: Shape): Array<[key: string, value: string | Shape]> =>
  wire.form === "record"
    ? []
    : wireFields(wire).flatMap(([key, field]) => {
        const { literals, isSingleLiteral } = wireOf(field)
        if (!isRequired(field) || !(isSingleLiteral || literals?.length === 1)) return []
        return [[key, literals ? String(literals[0]) : field]]
      })

/** v3 files each member under its first key whose value is new, and tries the keys in the order in which it met them. */
function ranksOf(members: ReadonlyArray<Member>): Array<number> {
  const seen = new Map<string, Set<string | Shape>>()
  return members.map(({ wire }) => {
    const discriminants = discriminantsOf(wire)
    for (const [position, [key, value]] of discriminants.entries()) {
      const values = seen.get(key) ?? new Set()
      seen.set(key, values)
      if (values.has(value) && position < discriminants.length - 1) continue
      values.add(value)
      return [...seen.keys()].indexOf(key)
    }
    return Infinity
  })
}

function mayOverlap(a: Shape, b: Shape): boolean {
  if (a.form === "union") return a.members().some((member) => mayOverlap(wireOf(member), b))
  if (a.form === "anything") return true
  const isList = ({ form }: Shape): boolean => form === "array" || form === "tuple"
  if (!/^(struct|class|record|array|tuple)$/.test(a.form) || isList(a) !== isList(b)) return false
  const others = new Map(wireFields(b))
  return !wireFields(a).some(([key, field]) => {
    const other = others.get(key)
    const [mine, theirs] = [wireOf(field).literals, other && wireOf(other).literals]
    return (
      other &&
      mine &&
      theirs &&
      (isRequired(field) || isRequired(other)) &&
      !mine.some((value) => theirs.includes(value))
    )
  })
}

export type Order =
  | { readonly verdict: "same" }
  | { readonly verdict: "reorder"; readonly indexes: ReadonlyArray<number> }
  /** A member that cannot be seen, or a nested union that would have to be split. */
  | { readonly verdict: "unsure" }

export function orderOf(args: ReadonlyArray<Shape>): Order {
  const members = args.flatMap((arg, index) => flatten(arg).map((shape) => ({ index, wire: wireOf(shape) })))
  const ranks = ranksOf(members)
  if (ranks.every((rank, position) => rank >= (ranks[position - 1] ?? 0))) return { verdict: "same" }
  const ranked = members.map((member, position) => ({ ...member, rank: ranks[position] ?? Infinity }))
  const inversions = (list: typeof ranked): Array<readonly [Member, Member]> =>
    list.flatMap((later, position) =>
      list
        .slice(0, position)
        .filter(({ rank }) => later.rank < rank)
        .map((earlier) => [earlier, later] as const)
    )
  const conflicts = (list: typeof ranked): boolean =>
    inversions(list).some(([a, b]) => a.index !== b.index && mayOverlap(a.wire, b.wire))

  if (!conflicts(ranked))
    return {
      verdict: inversions(ranked).some(([a, b]) => a.wire.form === "unknown" && a.index !== b.index) ? "unsure" : "same"
    }
  const bestRank = (index: number): number =>
    Math.min(Number.MAX_VALUE, ...ranked.filter((member) => member.index === index).map(({ rank }) => rank))
  const indexes = args.map((_, index) => index).sort((a, b) => bestRank(a) - bestRank(b))
  return conflicts(indexes.flatMap((index) => ranked.filter((member) => member.index === index)))
    ? { verdict: "unsure" }
    : { verdict: "reorder", indexes }
}
