// What v4's JSON codec does differently from `JSON.stringify` and `JSON.parse`, by the schema that it meets.
import { table } from "../../../src/kit/index.js"

/** `in` is decoded, `out` is encoded. */
export type Way = "in" | "out" | "both"

export interface Change {
  readonly way: Way
  readonly differs: string
  readonly mayExposeSecret?: boolean
}

export const blank: Change = {
  way: "both",
  differs: "v4 writes `undefined` as `null`, where v3 left the key out, and accepts a `null` that v3 rejected."
}
export const acceptsNull: Change = {
  way: "in",
  differs: "v4 accepts a `null` for an optional field, which v3 rejected."
}
export const writesNull: Change = { way: "out", differs: "v4 writes `undefined` as `null`, where v3 left the key out." }
export const number: Change = { way: "in", differs: 'v4 accepts the strings "NaN" and "Infinity" as numbers.' }
const anything: Change = { way: "out", differs: "v4 fails on an unknown value that holds a Date or `undefined`." }
const declared: Change = { way: "both", differs: "v4 gives this type a JSON form of its own, or fails on it." }
const secret: Change = {
  way: "both",
  differs: 'v4 writes the secret in a `Redacted` in clear, where v3 wrote "<redacted>".',
  mayExposeSecret: true
}
export const unseen: Change = {
  way: "both",
  differs: "The schema is not known here. v4 writes `undefined` as `null`, and the secret in a `Redacted` in clear.",
  mayExposeSecret: true
}

const same = (change: Change): Change => change

const inBoth: Readonly<Record<string, Change>> = {
  ...table(
    "Schema",
    {
      "optional partial Undefined Void UndefinedOr NullishOr OptionFromUndefinedOr OptionFromNullishOr": blank,
      "withDecodingDefault withDecodingDefaultType OptionFromOptional": acceptsNull,
      "Number Positive Negative NonPositive NonNegative NonNaN": number,
      "DurationFromMillis DateFromNumber BigDecimalFromNumber TimeZoneOffsetFromNumber": number,
      "Unknown Object ObjectKeyword": anything,
      "declare instanceOf": declared,
      RedactedFromSelf: secret,
      "typeSchema toType make": unseen
    },
    same
  ),
  ...table(
    "SchemaCompat",
    {
      OptionFromOptionalAsUndefined: blank,
      UnknownOrMissing: anything,
      "MutableMap MutableSet": declared,
      optionalNullable: writesNull,
      optionalWithDefault: acceptsNull
    },
    same
  ),
  "@effect/sql/Model.FieldOption": acceptsNull
}

/** In v3 these names convert to JSON by themselves. */
const onlyInV4: Readonly<Record<string, Change>> = table(
  "Schema",
  {
    Redacted: secret,
    [`BigInt Symbol URL Date Duration BigDecimal Uint8Array DateTimeUtc DateTimeZoned TimeZone TimeZoneNamed
      TimeZoneOffset Option Chunk HashSet HashMap ReadonlySet ReadonlyMap Result Cause Exit`]: declared
  },
  same
)

/** A helper that is named as a v3 schema is that schema. */
export function changeAt(api: string, isV4: () => boolean): Change | undefined {
  const always = inBoth[api] ?? inBoth[api.replace(/^SchemaCompat\./, "Schema.")]
  return always ?? (api.endsWith("FromSelf") ? declared : onlyInV4[api] && isV4() ? onlyInV4[api] : undefined)
}
