import {
  call,
  calleeApiOf,
  code,
  constant,
  defineTransform,
  inTicks,
  isNamed,
  literalOf,
  parentOf,
  type PlainRule,
  renamed,
  table,
  typeArgumentsOf,
  withName,
  withPositional
} from "../../src/kit/index.js"
import { type Gap, helperConstant, helperDocs, helperOr, lenientNumber } from "../effect/helpers/faithful.js"
import { shapeOrUnknown } from "../effect/shapes/shapes.js"
import { dateTimeUtc } from "./advice/dates.js"
import { openRecord } from "./advice/sites.js"
import { mayBeInvalidDate } from "./checking/invalid-dates.js"

const renames = { Date: "DateFromString", URL: "URLFromString" }

const bigIntGap = { nearest: "Schema.BigIntFromString", differs: 'v4 rejects "+1", " 1 " and "0x10".' }

const textGap = (name: string): Gap => ({
  nearest: `Schema.${name}`,
  differs: "v4 keeps a leading byte-order mark, and does not encode half a surrogate pair."
})

const helpers: Record<string, [helper: string, gap: Gap, suffix?: string]> = {
  NumberFromString: ["NumberFromString", lenientNumber],
  StringFromBase64: ["StringFromBase64", textGap("StringFromBase64")],
  StringFromBase64Url: ["StringFromBase64Url", textGap("StringFromBase64Url")],
  StringFromHex: ["StringFromHex", textGap("StringFromHex")],
  Uint8ArrayFromBase64Url: [
    "Uint8ArrayFromBase64Url",
    { nearest: "Schema.Uint8ArrayFromBase64Url", differs: "v4 rejects line breaks, and half of the padding." }
  ],
  BigInt: ["BigIntFromString", bigIntGap],
  PositiveBigInt: ["BigIntFromString", bigIntGap, ".check(Schema.isGreaterThanBigInt(0n))"],
  NegativeBigInt: ["BigIntFromString", bigIntGap, ".check(Schema.isLessThanBigInt(0n))"],
  NonPositiveBigInt: ["BigIntFromString", bigIntGap, ".check(Schema.isLessThanOrEqualToBigInt(0n))"],
  NonNegativeBigInt: ["BigIntFromString", bigIntGap, ".check(Schema.isGreaterThanOrEqualToBigInt(0n))"],
  BigDecimal: [
    "BigDecimalFromString",
    { nearest: "Schema.BigDecimalFromString", differs: 'v4 keeps trailing zeros: "1.50" has scale 2, not 1.' }
  ],
  Symbol: [
    "SymbolFromString",
    { nearest: "Schema.toCodecJson(Schema.Symbol)", differs: 'v4 encodes "Symbol(a)" where v3 had "a".' }
  ],
  Uint8Array: [
    "Uint8ArrayFromNumbers",
    { nearest: "Schema.Uint8ArrayFromBase64", differs: "v4 encodes base64 where v3 had an array of numbers." }
  ],
  Duration: [
    "DurationFromTagged",
    {
      nearest: "Schema.toCodecJson(Schema.Duration)",
      differs: "v4 encodes `{ _tag, value }` where v3 had `{ _tag, millis }`, and does not read v3's form."
    }
  ],
  DurationFromMillis: [
    "DurationFromMillis",
    { nearest: "Schema.DurationFromMillis", differs: "v4 accepts negative numbers." }
  ],
  DurationFromNanos: [
    "DurationFromNanos",
    { nearest: "Schema.DurationFromNanos", differs: "v4 accepts negative numbers." }
  ],
  DateFromNumber: [
    "DateFromNumber",
    { nearest: "Schema.DateFromMillis", differs: "v4 rejects fractional milliseconds." }
  ],
  DateTimeUtcFromNumber: [
    "DateTimeUtcFromNumber",
    { nearest: "Schema.DateTimeUtcFromMillis", differs: "v4 rejects fractional milliseconds." }
  ],
  TimeZoneOffset: [
    "TimeZoneOffsetFromNumber",
    { nearest: "Schema.toCodecJson(Schema.TimeZoneOffset)", differs: "v4 rejects fractional offsets." }
  ],
  TimeZoneNamed: [
    "TimeZoneNamedFromString",
    {
      nearest: "Schema.TimeZoneNamedFromString",
      differs: 'v4 keeps an alias such as "US/Eastern"; v3 replaced it with the canonical id.'
    }
  ],
  PropertyKey: [
    "PropertyKeyFromTagged",
    {
      nearest: "Schema.PropertyKey",
      differs: 'v4 leaves a symbol as it is; v3 encoded it as `{ _tag: "symbol", key }`.'
    }
  ],
  Defect: [
    "Defect",
    {
      nearest: "Schema.Defect({ excludeCause: true })",
      differs: "v4 keeps values other than errors as JSON; v3 turned them into text."
    }
  ]
}

const zoneGap =
  'v4 keeps a zone alias such as "US/Eastern" where v3 stored the canonical id, and also accepts "GMT" and "+0100".'

const zoned = (to: string, api: string): PlainRule => ({
  ...constant(`Schema.${to}`, api),
  differs: zoneGap,
  rewrite: (use) => {
    use.review({ message: zoneGap, fix: "Check code that compares zone ids." })
    return `Schema.${to}`
  }
})

/** v3's wire form of a container, which v4 leaves to `toCodecJson`. `keys` are those of its option bag. */
const containers: Record<string, [helper: string, v4: string | undefined, ...keys: Array<string>]> = {
  Option: ["OptionFromTagged", "Option"],
  Chunk: ["ChunkFromArray", "Chunk"],
  NonEmptyChunk: ["NonEmptyChunkFromArray", undefined],
  ReadonlySet: ["ReadonlySetFromArray", "ReadonlySet"],
  Set: ["SetFromArray", "ReadonlySet"],
  HashSet: ["HashSetFromArray", "HashSet"],
  ReadonlyMap: ["ReadonlyMapFromEntries", "ReadonlyMap", "key", "value"],
  Map: ["MapFromEntries", "ReadonlyMap", "key", "value"],
  HashMap: ["HashMapFromEntries", "HashMap", "key", "value"],
  ReadonlyMapFromRecord: ["ReadonlyMapFromRecord", undefined, "key", "value"],
  MapFromRecord: ["MapFromRecord", undefined, "key", "value"],
  Either: ["ResultFromEither", "Result", "right", "left"],
  EitherFromUnion: ["ResultFromUnion", undefined, "right", "left"],
  Cause: ["CauseFromTree", "Cause", "error", "defect"],
  Exit: ["ExitFromTagged", "Exit", "success", "failure", "defect"]
}

const causeGap =
  "A v4 Cause is a flat list. Stored v3 causes still decode, but Parallel nodes encode as Sequential ones, and a fiber id keeps only its number."

function container([helper, v4, ...keys]: [string, string | undefined, ...Array<string>], api: string): PlainRule {
  const changesTags = /Either|Cause|Exit/.test(api)
  const gap: Gap =
    v4 === undefined
      ? { differs: "v4 has no such schema." }
      : {
          nearest: `Schema.${v4}`,
          differs: changesTags
            ? "`toCodecJson` writes another format than v3 did, and does not read v3's."
            : "`toCodecJson` also turns what the container holds into JSON, such as a Date into a string."
        }
  const isCause = keys.includes("defect")
  const docs = helperDocs(helper, v4 === undefined ? gap : { ...gap, nearest: `Schema.toCodecJson(Schema.${v4}(…))` })
  return {
    ...docs,
    ...(isCause && { differs: causeGap }),
    example:
      keys.length === 0
        ? `${api}(Schema.Date)`
        : `${api}({ ${keys.map((key, index) => `${key}: Schema.${index === 0 ? "String" : "Number"}`).join(", ")} })`,
    rewrite: (use) => {
      // The wire form is of no account where only the type side is taken.
      const isTypeSide = /^Schema\.(typeSchema|toType)$/.test(calleeApiOf(parentOf(use.node)) ?? "")
      if (isTypeSide && use.args.length === 1 && api === `Schema.${v4}` && !isCause)
        return keys.length > 0 ? withPositional(use, api, keys) : undefined
      const name = use.args.length > 1 ? undefined : helperOr(use, helper, gap)
      const result =
        name === undefined ? undefined : keys.length > 0 ? withPositional(use, name, keys) : withName(use, name)
      if (result && isCause && use.options.prefer === "faithful")
        use.review({ message: causeGap, fix: "Check readers that depend on the tree's structure or on fiber ids." })
      if (api.includes("Hash")) for (const note of ["equality", "hash-order"]) use.note(note)
      return result && use.options.prefer === "idiomatic"
        ? use.isCalled
          ? call("Schema.toCodecJson", result)
          : undefined
        : result
    }
  }
}

const mergesBlanks = (other: "admitsUndefined" | "admitsNull", encoded: string, api: string): PlainRule => ({
  becomes: `Unchanged, or ${inTicks("Schema.OptionFromNullishOr")} if the value admits the other blank too`,
  example: `${api}(Schema.${other === "admitsNull" ? "NullOr" : "UndefinedOr"}(Schema.String))`,
  rewrite: ({ args: [value] }) =>
    value && shapeOrUnknown(value)[other] ? code`Schema.OptionFromNullishOr(${value}${encoded})` : undefined
})

export default defineTransform({
  id: "wire-formats",
  kind: "rename",
  summary: "Keeps the wire format of the names that v4 reuses: Date becomes DateFromString",
  rules: {
    ...table("Schema", renames, (to, api) => constant(`Schema.${to}`, api)),
    "Schema.DateTimeUtc": dateTimeUtc,
    "Schema.DateFromString": mayBeInvalidDate(
      { becomes: "Unchanged", isConstant: true, rewrite: () => undefined },
      "Schema.String.pipe(Schema.decodeTo(Schema.instanceOf(Date), SchemaTransformation.dateFromString))"
    ),
    ...table("Schema", helpers, ([helper, gap, suffix], api) => helperConstant(helper, gap, api, suffix)),
    ...table("Schema", { TimeZone: "TimeZoneFromString", DateTimeZoned: "DateTimeZonedFromString" }, zoned),
    ...table("Schema", containers, container),
    "Schema.Redacted": renamed("Schema.RedactedFromValue", { example: "Schema.Redacted(Schema.String)" }),
    "Schema.OptionFromNullOr": mergesBlanks("admitsUndefined", ", { onNoneEncoding: null }", "Schema.OptionFromNullOr"),
    "Schema.OptionFromUndefinedOr": mergesBlanks("admitsNull", "", "Schema.OptionFromUndefinedOr"),
    "Schema.OptionFromNullishOr": {
      becomes: "The second argument moves into `{ onNoneEncoding }`",
      example: "Schema.OptionFromNullishOr(Schema.String, null)",
      rewrite: ({ callee, args: [value, blank] }) => {
        if (!value || !blank || blank.type === "ObjectExpression") return undefined
        if (isNamed(blank, "undefined")) return call(callee, value)
        return call(callee, value, code`{ onNoneEncoding: ${literalOf(blank) === null ? "null" : blank} }`)
      }
    }
  },
  syntax: [openRecord],
  types: {
    "Schema.Redacted": renamed("Schema.RedactedFromValue", { example: "Schema.Redacted<typeof Schema.String>" }),
    ...table(
      "Schema",
      { Option: "OptionFromTagged", Chunk: "ChunkFromArray", HashSet: "HashSetFromArray" },
      (helper, api): PlainRule => ({
        becomes: `The return type of ${inTicks(`SchemaCompat.${helper}`)}`,
        example: `${api}<typeof Schema.String>`,
        rewrite: (use) => {
          const name = helperOr(use, helper, {
            differs: "v4's type of this name describes the instance, not v3's wire form."
          })
          return name && code`ReturnType<typeof ${name}<${typeArgumentsOf(use.node)}>>`
        }
      })
    )
  }
})
