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
import { gapOf, helperConstant, helperDocs, helperOr } from "../effect/helpers/faithful.js"
import { shapeOrUnknown } from "../effect/shapes/shapes.js"
import { dateTimeUtc } from "./advice/dates.js"
import { openRecord } from "./advice/sites.js"
import { mayBeInvalidDate } from "./checking/invalid-dates.js"

const renames = { Date: "DateFromString", URL: "URLFromString" }

const helpers: Record<string, [helper?: string, suffix?: string]> = {
  "NumberFromString StringFromBase64 StringFromBase64Url StringFromHex Uint8ArrayFromBase64Url": [],
  "DurationFromMillis DurationFromNanos DateFromNumber DateTimeUtcFromNumber Defect": [],
  BigInt: ["BigIntFromString"],
  PositiveBigInt: ["BigIntFromString", ".check(Schema.isGreaterThanBigInt(0n))"],
  NegativeBigInt: ["BigIntFromString", ".check(Schema.isLessThanBigInt(0n))"],
  NonPositiveBigInt: ["BigIntFromString", ".check(Schema.isLessThanOrEqualToBigInt(0n))"],
  NonNegativeBigInt: ["BigIntFromString", ".check(Schema.isGreaterThanOrEqualToBigInt(0n))"],
  BigDecimal: ["BigDecimalFromString"],
  Symbol: ["SymbolFromString"],
  Uint8Array: ["Uint8ArrayFromNumbers"],
  Duration: ["DurationFromTagged"],
  TimeZoneOffset: ["TimeZoneOffsetFromNumber"],
  TimeZoneNamed: ["TimeZoneNamedFromString"],
  PropertyKey: ["PropertyKeyFromTagged"]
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
  const gap = { ...gapOf(helper), ...(v4 && { nearest: `Schema.${v4}` }) }
  const isCause = keys.includes("defect")
  const docs = helperDocs(helper)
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
    ...table("Schema", helpers, ([helper, suffix], api) =>
      helperConstant(helper ?? api.replace("Schema.", ""), api, suffix)
    ),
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
