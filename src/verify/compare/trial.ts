// Compares the two versions of a schema on one input.
import type { Aspect, Difference } from "../common/types.js"
import { startRound } from "../common/world.js"
import type { Codec, Outcome } from "./codec.js"
import { compareComplaints, type Renames } from "./complaints.js"
import { contentOf, show } from "./content.js"
import type { DataType } from "./data-types.js"
import { valueOf, type Experiment, type Observation, type Stage } from "./experiments.js"
import { alike } from "./likeness.js"
import type { OwnWords } from "./own-words.js"
import { Unportable, copy, type Port } from "./port.js"
import type { Ruling } from "./ruling.js"

type Version = "v3" | "v4"

export interface Pair {
  readonly v3: Codec
  readonly v4: Codec
  readonly types: Record<Version, ReadonlyArray<DataType>>
  readonly port: Port
  readonly words: OwnWords
  readonly renames: Renames
}

export interface Trial {
  /** By effect 3. */
  readonly accepted: boolean
  readonly difference?: { readonly aspect: Aspect; readonly describe: () => Difference }
  readonly remark?: string
  /** Why the input proves nothing. */
  readonly blocked?: string
}

/** The values in it are contents. */
type Run = Observation & { readonly draws: number }

/** Enough that a value which varies at all is seen to. */
const roundsOfChance = 16

const verbs: Readonly<Record<Stage, readonly [gives: string, fails: string]>> = {
  decode: ["decodes to", ""],
  encode: ["encodes to", " on encoding"],
  validate: ["is() gives", " in is()"],
  make: ["make() gives", " in make()"],
  construct: ["new gives", " in new"]
}

export async function runTrial(pair: Pair, experiment: Experiment, input: unknown): Promise<Trial> {
  const run = async (version: Version, round: number): Promise<Run> => {
    const given = version === "v3" ? copy(input) : pair.port(input)
    const drawn = startRound(round)
    const observation = await experiment.observe(pair[version], given)
    const draws = drawn()
    for (const stage of experiment.stages) {
      const outcome = observation[stage]
      if (outcome?.kind !== "value") continue
      observation[stage] = { kind: "value", value: contentOf(outcome.value, pair.types[version]) }
    }
    return { ...observation, draws }
  }
  let before: Run, after: Run
  try {
    after = await run("v4", 0)
    before = await run("v3", 0)
  } catch (error) {
    if (!(error instanceof Unportable)) throw error
    return { accepted: false, blocked: `a ${error.message} cannot be built for effect 4` }
  }
  for (const outcome of experiment.stages.map((stage) => before[stage])) {
    if (outcome?.kind === "threw" && outcome.blocked) return { accepted: false, blocked: outcome.reason() }
  }

  const runs = { v3: [before], v4: [after] }
  const unlike = (old: ReadonlyArray<Run>, now: ReadonlyArray<Run>): Stage | undefined =>
    experiment.stages.find((stage) => !alike(resultsOf(old, stage), resultsOf(now, stage)))
  let stage = unlike(runs.v3, runs.v4)
  if (stage || before.draws !== after.draws) {
    // A counter, or a source of chance that is not ours, shows in a second run.
    const varies = before.draws + after.draws > 0 || unlike(runs.v3, [await run("v3", 0)])
    for (let round = 1; varies && round < roundsOfChance; round++) {
      runs.v3.push(await run("v3", round))
      runs.v4.push(await run("v4", round))
    }
    stage = unlike(runs.v3, runs.v4)
  }

  const accepted = before[experiment.stages[0] ?? "decode"]?.kind === "value"
  const content = (): unknown => contentOf(input, pair.types.v3)
  const ruling = stage
    ? experiment.rule({ stage, input: content(), before, after })
    : await ruleOnRejections(pair, input, before.decode, after.decode)
  if (!ruling) return { accepted }
  if ("remark" in ruling) return { accepted, remark: ruling.remark }
  const describe = (): Difference => ({
    aspect: ruling.aspect,
    input: show(content()),
    v3: ruling.v3 ?? describeRuns(runs.v3, stage ?? "decode"),
    v4: ruling.v4 ?? describeRuns(runs.v4, stage ?? "decode")
  })
  return { accepted, difference: { aspect: ruling.aspect, describe } }
}

const resultsOf = (runs: ReadonlyArray<Run>, stage: Stage): Array<unknown> =>
  runs.map((run) => [run[stage]?.kind, valueOf(run[stage])])

async function ruleOnRejections(
  pair: Pair,
  input: unknown,
  before: Outcome | undefined,
  after: Outcome | undefined
): Promise<Ruling | undefined> {
  if (before?.kind !== "rejected" || after?.kind !== "rejected") return undefined
  const issues = before.issues()
  const ruling = compareComplaints(issues, after.issues(), pair.words, pair.renames)
  if (!ruling) return undefined
  // Of several faults, each version may stop at another.
  const all = await pair.v4.decode(pair.port(input), { errors: "all" })
  return all.kind === "rejected" ? compareComplaints(issues, all.issues(), pair.words, pair.renames) : ruling
}

function describeRuns(runs: ReadonlyArray<Run>, stage: Stage): string {
  const [gives, fails] = verbs[stage]
  const [first = "", second] = new Set(
    runs.map(({ [stage]: outcome }) => {
      if (!outcome) return "does not get that far"
      if (outcome.kind === "value") return `${gives} ${show(outcome.value)}`
      return `${outcome.kind === "threw" ? "throws" : "rejects"}${fails}: ${outcome.reason()}`
    })
  )
  return second ? `${first}, and in another run ${second}` : runs.length > 1 ? `${first} in every run` : first
}
