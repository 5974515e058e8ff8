// The three ways in which a schema is put to use, and what it means when their results are not alike.
import type { Aspect, Fields } from "../common/types.js"
import type { Codec, Outcome } from "./codec.js"
import { Typed, holds, holdsNonValue, isPlain } from "./content.js"
import { alike, withoutOrder } from "./likeness.js"
import { copy } from "./port.js"
import { remarks, type Ruling } from "./ruling.js"

export type Stage = keyof Codec
export type Observation = Partial<Record<Stage, Outcome>>

/** One stage whose results are not alike. The values in it are contents. */
export interface Mismatch {
  readonly stage: Stage
  readonly input: unknown
  readonly before: Observation
  readonly after: Observation
}

export interface Experiment {
  readonly stages: ReadonlyArray<Stage>
  readonly observe: (codec: Codec, input: unknown) => Promise<Observation>
  /** Nothing, for a difference that no program can meet or that holds for the whole library. */
  readonly rule: (mismatch: Mismatch) => Ruling | undefined
}

export const valueOf = (outcome: Outcome | undefined): unknown =>
  outcome?.kind === "value" ? outcome.value : undefined

/** Decodes data, and encodes the result. */
export const roundTrip: Experiment = {
  stages: ["decode", "encode"],
  async observe(codec, input) {
    const decode = await codec.decode(input)
    return decode.kind === "value" ? { decode, encode: await codec.encode(decode.value) } : { decode }
  },
  rule(mismatch) {
    const { stage, before, after } = mismatch
    if (stage === "encode") return ruleOnEncoding(mismatch, valueOf(before.decode))
    const aspect = decodingAspect(before.decode?.kind, after.decode?.kind)
    return aspect === "now-rejected" && holdsNonValue(valueOf(before.decode))
      ? { remark: remarks.nonValue }
      : { aspect }
  }
}

function decodingAspect(before: Outcome["kind"] | undefined, after: Outcome["kind"] | undefined): Aspect {
  if (before === after) return "decoded"
  return before === "threw" || after === "threw" ? "throws" : before === "value" ? "now-rejected" : "now-accepted"
}

function ruleOnEncoding({ before, after }: Mismatch, value: unknown): Ruling {
  const isHashed = holds(value, (part) => part instanceof Typed && /^Hash(Set|Map)$/.test(part.type))
  const [old, now] = [before, after].map(({ encode }) => [encode?.kind, withoutOrder(valueOf(encode), isHashed)])
  return alike([old], [now]) ? { remark: remarks.order } : { aspect: "encoded" }
}

/** Starts from a value that the program made itself, which no data may decode to. */
export const fromValue: Experiment = {
  stages: ["validate", "encode"],
  async observe(codec, input) {
    const validate = await codec.validate(input)
    if (validate.kind !== "value") return { validate }
    return { validate: { kind: "value", value: true }, encode: await codec.encode(input) }
  },
  rule(mismatch) {
    if (mismatch.stage === "encode") return ruleOnEncoding(mismatch, mismatch.input)
    return mismatch.after.encode?.kind === "rejected" ? { remark: remarks.laxGuard } : { aspect: "guard" }
  }
}

/** `make` and `new`. `hasFields`: effect 3 applies the defaults of this schema's own fields. */
export const construction = (stages: ReadonlyArray<"make" | "construct">, hasFields: boolean): Experiment => ({
  stages,
  async observe(codec, input) {
    const observation: Observation = {}
    const absent: Outcome = { kind: "threw", reason: () => "it is no longer a class", blocked: false }
    for (const stage of stages) observation[stage] = (await codec[stage]?.(copy(input))) ?? absent
    return observation
  },
  rule({ stage, input, before, after }) {
    const [old, now] = [before[stage], after[stage]]
    if (old?.kind === "value") return { aspect: "constructed" }
    if (now?.kind !== "value") return undefined
    // Effect 4 also applies nested defaults and builds nested classes, which shows in what it made of the input.
    const made = now.value instanceof Typed ? now.value.parts[0] : now.value
    const isKept = (given: Fields): boolean =>
      Reflect.ownKeys(given).every((key) => given[key] === undefined || alike([given[key]], [(made as Fields)[key]]))
    const isAsGiven = hasFields && isPlain(input) && isPlain(made) ? isKept(input) : alike([input], [now.value])
    return isAsGiven ? { aspect: "constructed" } : undefined
  }
})
