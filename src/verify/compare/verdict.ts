// Runs both versions of a schema on all its inputs, and sums up.
import type { DerivedInputs, Aspect, Difference, Verdict } from "../types.js"
import { contentOf, sizeOf } from "./content.js"
import { shrink } from "./shrink.js"
import { runTrial, type Pair, type Trial } from "./trial.js"

export const notLoaded = (cause: string): Verdict => ({
  status: "not-loaded",
  inputs: 0,
  accepted: 0,
  differences: [],
  cause,
  caveats: []
})

export async function reachVerdict(
  pair: Pair,
  derived: DerivedInputs,
  samples: ReadonlyArray<unknown>
): Promise<Verdict> {
  const inputs = [...samples, ...derived.inputs]
  const trials: Array<Trial> = []
  const smallest = new Map<Aspect, { readonly input: unknown; readonly size: number; readonly trial: Trial }>()
  for (const input of inputs) {
    const trial = await runTrial(pair, input)
    trials.push(trial)
    if (!trial.difference) continue
    const { aspect } = trial.difference
    const size = sizeOf(contentOf(input, pair.types.v3))
    if (size < (smallest.get(aspect)?.size ?? Infinity)) smallest.set(aspect, { input, size, trial })
  }

  const differences: Array<Difference> = []
  for (const [aspect, found] of smallest) {
    let { difference } = found.trial
    await shrink(found.input, async (candidate) => {
      const trial = await runTrial(pair, candidate)
      if (trial.difference?.aspect === aspect) difference = trial.difference
      return trial.difference?.aspect === aspect
    })
    if (difference) differences.push(difference.describe())
  }

  const accepted = trials.filter((trial) => trial.accepted).length
  const blocked = trials.flatMap((trial) => trial.blocked ?? [])
  const badSamples = trials.slice(0, samples.length).filter((trial) => !trial.accepted).length
  const caveats = [
    ...derived.caveats,
    blocked.length > 0 && `${blocked.length} inputs could not be run: ${blocked[0]}`,
    badSamples > 0 && `effect 3 does not accept ${badSamples} of its ${samples.length} samples`,
    trials.some((trial) => trial.nonValue) && "effect 4 rejects input that effect 3 decoded to NaN or an Invalid Date"
  ].filter((caveat) => caveat !== false)
  const counts = { inputs: trials.length - blocked.length, accepted, differences }
  if (differences.length > 0) return { status: "differ", ...counts, caveats }
  if (accepted > 0) return { status: "agree", ...counts, caveats }
  const cause = blocked[0] ?? `effect 3 accepted none of ${trials.length} inputs; add real ones with --samples`
  return { status: "no-valid-input", ...counts, cause, caveats: [] }
}
