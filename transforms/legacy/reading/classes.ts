// What the source says about a class built with the old package.
import {
  apiOf,
  definitionOf,
  isCall,
  isClass,
  isMember,
  keyOf,
  type Node,
  objectOf,
  unwrap
} from "../../../src/kit/index.js"

export interface ClassFacts {
  /** Those that are written out. */
  readonly keys: ReadonlyArray<string>
  readonly isTransformed: boolean
}

// effect's names count too: an earlier run may have moved the base class.
const FACTORY = /^(@effect\/schema\/)?Schema\.(Class|TaggedClass|TaggedError|TaggedRequest)$/
const MAX_DEPTH = 20

export const keysOf = (fields: Node | undefined): Array<string> =>
  objectOf(fields)?.properties.flatMap((property) => keyOf(property) ?? []) ?? []

export function classFactsOf(node: Node, depth = 0): ClassFacts | undefined {
  const source = definitionOf(node)
  if (depth > MAX_DEPTH) return undefined
  if (isClass(source)) return source.superClass ? classFactsOf(source.superClass, depth + 1) : undefined
  if (!isCall(source)) return undefined
  const factory = unwrap(isCall(source.callee) ? source.callee.callee : source.callee)
  const keys = source.arguments.flatMap(keysOf)
  if (FACTORY.test(apiOf(factory) ?? "")) return { keys, isTransformed: false }
  const method = keyOf(factory) ?? ""
  const base = isMember(factory) && /^(extend|transform)/.test(method) && classFactsOf(factory.object, depth + 1)
  return base ? { keys: [...base.keys, ...keys], isTransformed: base.isTransformed || method !== "extend" } : undefined
}

export const isOldClass = (node: Node): boolean => classFactsOf(node) !== undefined
