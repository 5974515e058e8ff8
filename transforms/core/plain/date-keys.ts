// An object of the project's own type keeps its keys, so its parts are copied to the keys that v4 reads.
import {
  code,
  constantValueOf,
  type Context,
  member,
  type Node,
  object,
  objectLiteral,
  type Part,
  receiver,
  type Replacement
} from "../../../src/kit/index.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { NEW_KEYS, type Role, roleOf } from "./date-parts.js"
import { isRepeatable } from "./duals.js"

export const renameKeys =
  "The keys are now `hour`, `minute`, `second` and `millisecond`, and `milliseconds` for an amount."

/** The entries of an object that stands for `value`. `undefined` if it needs none, or has been reported. */
function entriesFor(use: Context, value: Node, role: Role): Array<Part> | undefined {
  const type = constantValueOf(value) === undefined && !roleOf(value) ? knownTypeOf(value) : undefined
  const old = Object.entries(NEW_KEYS[role]).filter(([key]) => type?.members().some((each) => each.has(key)))
  if (!type || old.length === 0) return undefined
  const isAlwaysThere = ([key]: [string, string]): boolean =>
    type
      .property(key)
      ?.members()
      .every(({ kind }) => kind !== "nothing") === true
  if (!isRepeatable(value) || !old.every(isAlwaysThere))
    return void use.review({ message: "This object has keys that v4 ignores.", fix: renameKeys }, value)
  const copies = old.map(([key, to]) => code`${to}: ${member(receiver(value), key)}`)
  return type.keys().length > old.length ? [code`...${value}`, ...copies] : copies
}

/** For an argument that is such an object, or has one spread into it. */
export function copyingKeys(use: Context, input: Node | undefined, role: Role): Array<Replacement> {
  const literal = objectLiteral(input)
  if (!literal) {
    const entries = input && entriesFor(use, input, role)
    return input && entries ? [[input, object(entries)]] : []
  }
  return literal.properties.flatMap((property): Array<Replacement> => {
    const entries = property.type === "SpreadElement" ? entriesFor(use, property.argument, role) : undefined
    return entries ? [[property, entries.map((entry, index) => (index === 0 ? entry : [", ", entry]))]] : []
  })
}
