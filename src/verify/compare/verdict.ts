// Runs both versions of a schema on all its inputs, and sums up.
import type { Aspect, Difference, Verdict } from "../common/types.js"
import { contentOf, sizeOf } from "./content.js"
import { roundTrip, type Experiment } from "./experiments.js"
import { shrink } from "./shrink.js"
import { runTrial, type Pair, type Trial } from "./trial.js"

export interface Series {
  readonly experiment: Experiment
  readonly inputs: ReadonlyArray<unknown>
}

export interface Plan {
  readonly samples: ReadonlyArray<unknown>
  /** Derived data, to decode. */
  readonly inputs: ReadonlyArray<unknown>
  /** Uses that start from values of the schema's type. */
  readonly typeSide: ReadonlyArray<Series>
  /** What is known before anything runs. */
  readonly differences: ReadonlyArray<Difference>
  readonly caveats: ReadonlyArray<string>
}

export const notLoaded = (cause: string): Verdict => ({
  status: "not-loaded",
  inputs: 0,
  accepted: 0,
  differences: [],
  cause,
  caveats: []
})

const inputsPerBatch = 1000

/** `onBatch` is called before each batch of inputs, which tells a large schema from one that hangs. */
export async function reachVerdict(pair: Pair, plan: Plan, onBatch: () => void): Promise<Verdict> {
  const { samples } = plan
  const { trials, differences } = await runSeries(
    pair,
    { experiment: roundTrip, inputs: [...samples, ...plan.inputs] },
    onBatch
  )
  const remarks = new Set(trials.map(({ remark }) => remark))
  // A schema that takes other data would show the same mistake again in each of its other uses.
  const takesOtherData = (): boolean => differences.some(({ aspect }) => /^(now-|throws|decoded|guard)/.test(aspect))
  for (const series of plan.typeSide) {
    if (takesOtherData()) break
    const more = await runSeries(pair, series, onBatch)
    differences.push(...more.differences.filter(({ aspect }) => !differences.some((one) => one.aspect === aspect)))
    for (const { remark } of more.trials) remarks.add(remark)
  }
  differences.push(...plan.differences)

  const accepted = trials.filter((trial) => trial.accepted).length
  const blocked = trials.flatMap((trial) => trial.blocked ?? [])
  const badSamples = trials.slice(0, samples.length).filter((trial) => !trial.accepted).length
  const caveats = [
    ...plan.caveats,
    blocked.length > 0 && `${blocked.length} inputs could not be run: ${blocked[0]}`,
    badSamples > 0 && `effect 3 does not accept ${badSamples} of its ${samples.length} samples`,
    ...remarks
  ].filter((caveat) => typeof caveat === "string")
  const counts = { inputs: trials.length - blocked.length, accepted, differences }
  if (differences.length > 0) return { status: "differ", ...counts, caveats }
  if (accepted > 0) return { status: "agree", ...counts, caveats }
  const cause = blocked[0] ?? `effect 3 accepted none of ${trials.length} inputs; add real ones with --samples`
  return { status: "no-valid-input", ...counts, cause, caveats: [] }
}

async function runSeries(
  pair: Pair,
  { experiment, inputs }: Series,
  onBatch: () => void
): Promise<{ trials: Array<Trial>; differences: Array<Difference> }> {
  const trials: Array<Trial> = []
  const smallest = new Map<Aspect, { readonly input: unknown; readonly size: number; readonly trial: Trial }>()
  for (const input of inputs) {
    if (trials.length % inputsPerBatch === 0) onBatch()
    const trial = await runTrial(pair, experiment, input)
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
      const trial = await runTrial(pair, experiment, candidate)
      const stillShows = trial.difference?.aspect === aspect && trial.accepted === found.trial.accepted
      if (stillShows) difference = trial.difference
      return stillShows
    })
    if (difference) differences.push(difference.describe())
  }
  return { trials, differences }
}
