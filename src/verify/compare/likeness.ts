// When the results of the two versions count as the same.
import { attempt } from "../common/errors.js"
import type { Fields } from "../common/types.js"
import { Typed, isPlain, keysOf, write } from "./content.js"

type Runs = ReadonlyArray<unknown>

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null

/** Equal, not counting what is inside. */
function sameOutside(first: unknown, other: unknown): boolean {
  if (!isObject(first) || !isObject(other)) return first === other || Object.is(first, other)
  if (typeOf(first) !== typeOf(other)) return false
  const keys = Reflect.ownKeys(first)
  return keys.length === Reflect.ownKeys(other).length && keys.every((key) => Object.hasOwn(other, key))
}

/** Nearly all inputs are run once and give the same, so this is where a comparison spends its time. */
function same(first: unknown, other: unknown): boolean {
  if (Array.isArray(first))
    return Array.isArray(other) && first.length === other.length && first.every((item, at) => same(item, other[at]))
  if (first instanceof Typed)
    return other instanceof Typed && first.type === other.type && same(first.parts, other.parts)
  if (!isObject(first) || !isPlain(other)) return sameOutside(first, other)
  const keys = keysOf(first)
  return (
    keys.length === keysOf(other).length &&
    keys.every((key) => Object.hasOwn(other, key) && same(first[key], other[key]))
  )
}

function typeOf(content: unknown): string {
  if (content instanceof Typed) return `${content.type}()`
  return Array.isArray(content) ? "array" : content === null ? "null" : typeof content
}

/**
 * Takes the contents that each version gave in some runs on one input. A part that effect 3 always gave must always be
 * there. A part that changed from run to run, such as a random id, must still change, and keep its type.
 */
export function alike(before: Runs, after: Runs): boolean {
  const [first] = before
  if (before.length === 1 && after.length === 1) return same(first, after[0])
  const isSteady = (runs: Runs): boolean => runs.every((run) => sameOutside(runs[0], run))
  if (!isSteady(before)) {
    return !isSteady(after) && after.some((run) => before.some((old) => typeOf(old) === typeOf(run)))
  }
  if (!after.every((run) => sameOutside(first, run))) return false
  const at = (runs: Runs, key: PropertyKey): Runs => runs.map((run) => (run as Fields)[key])
  return !isObject(first) || Reflect.ownKeys(first).every((key) => alike(at(before, key), at(after, key)))
}

/** Without the order of the keys in JSON text and, if asked, of the items in arrays. */
export function withoutOrder(content: unknown, ofItems: boolean): unknown {
  const inner = (part: unknown): unknown => withoutOrder(part, ofItems)
  if (typeof content === "string" && /^[[{]/.test(content)) {
    const [data] = attempt(() => JSON.parse(content) as unknown)
    if (data === undefined) return content
    // Sorted, the characters still show a change of spacing.
    return new Typed("JSON", [inner(data), [...content].sort().join("")])
  }
  if (Array.isArray(content)) {
    const items = content.map(inner)
    return ofItems ? items.sort((a, b) => (write(a) < write(b) ? -1 : 1)) : items
  }
  return isPlain(content)
    ? Object.fromEntries(Reflect.ownKeys(content).map((key) => [key, inner(content[key])]))
    : content
}
