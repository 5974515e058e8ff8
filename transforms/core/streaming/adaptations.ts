// Rows for functions that keep their arguments, each in another shape.
import {
  inTicks,
  isFunction,
  type Node,
  type Part,
  type PlainRule,
  type Replacement,
  unwrap,
  type Use
} from "../../../src/kit/index.js"
import { lazySeed, withoutIndex } from "./callbacks.js"
import { type Applied, appliedOf, asSteps, edited, passedOn, typeArgumentsAsWritten } from "./calls.js"
import { returning, type Shape } from "./results.js"
import { fill } from "./template.js"

/** What becomes of an argument. `undefined` leaves it. */
export type Change = (argument: Node, use: Use, args: ReadonlyArray<Node>) => Part | undefined

export const same: Change = () => undefined
export const noIndex: Change = (callback, use) => withoutIndex(use, callback)
export const seed: Change = (value, _, args) => (isFunction(unwrap(value)) ? undefined : lazySeed(value, args.at(-1)))
export const giving =
  (shape: Shape, ...parameters: Array<string>): Change =>
  (callback) =>
    returning(callback, shape, parameters)
export const noError: Change = (thunk, use) => {
  const fn = unwrap(thunk)
  return isFunction(fn) && fn.params.length === 0 ? undefined : fill(use, "() => $1()", [undefined, thunk])
}

/** The new name, a change for each argument beside the subject, and steps to follow. */
export type Adaptation = readonly [to: string, changes: ReadonlyArray<Change>, ...steps: Array<string>]

export function adapted(use: Use, applied: Applied, [to, changes, ...steps]: Adaptation): Part | undefined {
  const replacements = applied.args.flatMap((argument, index): Array<Replacement> => {
    const part = changes[index]?.(argument, use, applied.args)
    return part === undefined ? [] : [[argument, part]]
  })
  if (to === use.api && replacements.length === 0 && steps.length === 0) return undefined
  const keepsTypes = changes[0] === seed || (changes[0] === noIndex && to === use.api)
  return asSteps(use, applied, steps, edited(use, keepsTypes ? [to, typeArgumentsAsWritten(use)] : to, replacements))
}

export const describeAdaptation = ([to, , ...steps]: Adaptation): string =>
  [to, ...steps].map(inTicks).join(", then ") + ", with its arguments adapted"

export const adaptingRule = (row: Adaptation): PlainRule => ({
  becomes: describeAdaptation(row),
  rewrite(use) {
    const applied = appliedOf(use, row[1].length + 1)
    return applied ? adapted(use, applied, row) : passedOn(use, `${row[0]}(…)`)
  }
})
