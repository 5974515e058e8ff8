// Reads of a member, written with a dot or in a pattern.
import { annotationOf, isMember, type Node, parentOf, type Type } from "../../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../../effect/values/types.js"

/** The type of the object that a member expression or a property of a pattern reads from. */
export function ownerTypeOf(read: Node): Type | undefined {
  if (isMember(read)) return knownTypeOf(read.object)
  const pattern = parentOf(read) as Node
  const holder = parentOf(pattern)
  if (holder?.type === "VariableDeclarator" && holder.init) return knownTypeOf(holder.init)
  const written = annotationOf(pattern)
  if (written || !holder || !("params" in holder)) return written && knownTypeOf(written)
  return knownTypeOf(holder)?.signatures()[0]?.parameters()[holder.params.indexOf(pattern as never)]
}

/** The members of a union by Effect's names for them, with "" for any other. */
export const apisOf = (type: Type | undefined): Array<string> =>
  type
    ?.apparent()
    .members()
    .map((member) => apiOfType(member) ?? "") ?? []

/** v4's `Fail`, `Die` and `Interrupt` are reasons, not causes. They lack `pipe`. */
export const isCauseType = (type: Type | undefined): boolean =>
  type?.apparent().has("pipe") === true &&
  apisOf(type).every((api) => /^Cause\.(Cause|Fail|Die|Interrupt|Empty|Sequential|Parallel)$/.test(api))
