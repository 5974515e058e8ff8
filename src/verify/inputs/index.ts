import type { DerivedInputs } from "../types.js"
import { findNovelties } from "./novelties.js"
import type { AST } from "./probe.js"
import { seededRandom, type ValidValues } from "./valid-values.js"
import { Variants } from "./variants.js"

const randomInputs = 25
const mostVariants = 200_000

/** At most `limit` inputs for a v3 schema. The same seed gives the same inputs. */
export function deriveInputs(
  valid: ValidValues,
  ast: AST,
  v4Ast: object,
  samples: ReadonlyArray<unknown>,
  limit: number
): DerivedInputs {
  const { probe } = valid
  const next = seededRandom(probe.seed)
  const variants = new Variants(valid, findNovelties(ast, v4Ast))
  // Where no valid input can be derived, the near misses are made from a real one.
  const start = valid.of(ast).length > 0 ? [] : samples.filter((sample) => probe.accepts(ast, sample))
  const found: Array<unknown> = valid.of(ast).slice(0, 1)
  for (const value of variants.at(ast, start)) if (found.push(value) >= mostVariants) break
  for (let count = 0; count < randomInputs; count++) found.push(...valid.random(ast, next))

  const all = probe.distinct(found)
  let room = limit
  // Selection sampling: exactly `limit` remain, from all over the schema. The first is the plainest valid one.
  const inputs = all.filter((_, index) => (index === 0 || next() * (all.length - index) < room) && room-- > 0)
  const gaps = [...variants.gaps].filter(
    (gap, _, others) => !others.some((other) => other !== gap && other.startsWith(gap))
  )
  const caveats = [
    inputs.length < all.length && `ran ${inputs.length} of ${all.length} derived inputs; raise --inputs for the rest`,
    gaps.length > 0 && start.length === 0 && `no valid value was found for ${gaps.slice(0, 5).join(", ")}`
  ]
  return { inputs, caveats: caveats.filter((caveat) => caveat !== false) }
}
