// Compares the two versions of a schema on one input.
import type { Aspect, Difference } from "../types.js"
import type { Codec, Outcome } from "./codec.js"
import { contentOf, holdsNonValue, sameContent, show } from "./content.js"
import type { DataType } from "./data-types.js"
import { Unportable, copy, type Port } from "./port.js"

export interface Pair {
  readonly v3: Codec
  readonly v4: Codec
  readonly types: Record<"v3" | "v4", ReadonlyArray<DataType>>
  readonly port: Port
}

export interface Trial {
  /** By effect 3. */
  readonly accepted: boolean
  readonly difference?: { readonly aspect: Aspect; readonly describe: () => Difference }
  /** Why the input proves nothing. */
  readonly blocked?: string
  /** Effect 3 gave NaN or an Invalid Date, which effect 4 refuses. */
  readonly nonValue?: boolean
}

/** The values in it are contents. `encoded` is what the decoded value encodes to. */
interface RoundTrip {
  readonly decoded: Outcome
  readonly encoded?: Outcome
}

export async function runTrial(pair: Pair, input: unknown): Promise<Trial> {
  let ported: unknown
  try {
    ported = pair.port(input)
  } catch (error) {
    if (!(error instanceof Unportable)) throw error
    return { accepted: false, blocked: `a ${error.message} cannot be built for effect 4` }
  }
  const runV3 = (): Promise<RoundTrip> => roundTrip(pair.v3, copy(input), pair.types.v3)
  const before = await runV3()
  const after = await roundTrip(pair.v4, ported, pair.types.v4)
  for (const outcome of [before.decoded, before.encoded]) {
    if (outcome?.kind === "threw" && outcome.blocked) return { accepted: false, blocked: outcome.reason() }
  }
  const accepted = before.decoded.kind === "value"
  // The second run of v3 comes after v4's, so a clock that moved between the versions has moved between these too.
  const aspect = differingAspect(before, after, before) && differingAspect(before, after, await runV3())
  if (!aspect) return { accepted }
  if (aspect === "now-rejected" && holdsNonValue(valueOf(before.decoded))) return { accepted: false, nonValue: true }
  const stage = aspect === "encoded" ? "encoded" : "decoded"
  const describe = (): Difference => ({
    aspect,
    input: show(contentOf(input, pair.types.v3)),
    v3: describeOutcome(before[stage] as Outcome, stage),
    v4: describeOutcome(after[stage] as Outcome, stage)
  })
  return { accepted, difference: { aspect, describe } }
}

async function roundTrip(codec: Codec, input: unknown, types: ReadonlyArray<DataType>): Promise<RoundTrip> {
  const asContent = (outcome: Outcome): Outcome =>
    outcome.kind === "value" ? { kind: "value", value: contentOf(outcome.value, types) } : outcome
  const decoded = await codec.decode(input)
  if (decoded.kind !== "value") return { decoded }
  return { decoded: asContent(decoded), encoded: asContent(await codec.encode(decoded.value)) }
}

const valueOf = (outcome: Outcome | undefined): unknown => (outcome?.kind === "value" ? outcome.value : undefined)

function differingAspect(before: RoundTrip, after: RoundTrip, again: RoundTrip): Aspect | undefined {
  const kinds = [before.decoded.kind, after.decoded.kind]
  if (kinds[0] !== kinds[1]) {
    return kinds.includes("threw") ? "throws" : kinds[0] === "value" ? "now-rejected" : "now-accepted"
  }
  return (["decoded", "encoded"] as const).find(
    (stage) =>
      before[stage]?.kind !== after[stage]?.kind ||
      !sameContent(valueOf(before[stage]), valueOf(after[stage]), valueOf(again[stage]))
  )
}

function describeOutcome(outcome: Outcome, stage: "decoded" | "encoded"): string {
  if (outcome.kind === "value") return `${stage === "decoded" ? "decodes" : "encodes"} to ${show(outcome.value)}`
  const verb = outcome.kind === "threw" ? "throws" : "rejects"
  return `${verb}${stage === "encoded" ? " on encoding" : ""}: ${outcome.reason()}`
}
