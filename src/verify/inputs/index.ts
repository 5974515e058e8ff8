import { seededRandom } from "../common/random.js"
import { findNovelties } from "./novelties.js"
import type { AST } from "./probe.js"
import type { ValidValues } from "./valid-values.js"
import { Variants } from "./variants.js"

interface DerivedInputs {
  readonly inputs: ReadonlyArray<unknown>
  readonly caveats: ReadonlyArray<string>
}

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
  const swept: Array<unknown> = []
  for (const value of variants.at(ast, start)) {
    if (variants.isSweeping && swept.length < mostVariants) swept.push(value)
    if (!variants.isSweeping && found.push(value) >= mostVariants) break
  }
  for (let count = 0; count < randomInputs; count++) found.push(...valid.random(ast, next))

  const all = probe.distinct(found)
  const inputs = select(all, limit, next)
  const extra = select(swept, limit - inputs.length, next)
  const gaps = [...variants.gaps].filter(
    (gap, _, others) => !others.some((other) => other !== gap && other.startsWith(gap))
  )
  const caveats = [
    inputs.length < all.length && `ran ${inputs.length} of ${all.length} derived inputs; raise --inputs for the rest`,
    gaps.length > 0 && start.length === 0 && `no valid value was found for ${gaps.slice(0, 5).join(", ")}`
  ]
  return { inputs: [...inputs, ...extra], caveats: caveats.filter((caveat) => caveat !== false) }
}

/** Selection sampling: exactly `room` remain, from all over the schema. The first, which is the plainest, always does. */
function select(all: ReadonlyArray<unknown>, room: number, next: () => number): Array<unknown> {
  return all.filter((_, index) => (index === 0 || next() * (all.length - index) < room) && room-- > 0)
}
