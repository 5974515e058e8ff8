import {
  constant,
  defineTransform,
  inTicks,
  type PlainRule,
  renamed,
  table,
  withName,
  withPositional
} from "../../src/kit/index.js"
import { helperDocs, helperOr } from "../effect/helpers/faithful.js"
import { mayBeInvalidDate } from "./checking/invalid-dates.js"

const values = {
  BigIntFromSelf: "BigInt",
  SymbolFromSelf: "Symbol",
  URLFromSelf: "URL",
  ValidDateFromSelf: "Date",
  DurationFromSelf: "Duration",
  BigDecimalFromSelf: "BigDecimal",
  Uint8ArrayFromSelf: "Uint8Array",
  DateTimeUtcFromSelf: "DateTimeUtc",
  DateTimeZonedFromSelf: "DateTimeZoned",
  TimeZoneFromSelf: "TimeZone",
  TimeZoneNamedFromSelf: "TimeZoneNamed",
  TimeZoneOffsetFromSelf: "TimeZoneOffset",
  PositiveBigIntFromSelf: "BigInt.check(Schema.isGreaterThanBigInt(0n))",
  NegativeBigIntFromSelf: "BigInt.check(Schema.isLessThanBigInt(0n))",
  NonPositiveBigIntFromSelf: "BigInt.check(Schema.isLessThanOrEqualToBigInt(0n))",
  NonNegativeBigIntFromSelf: "BigInt.check(Schema.isGreaterThanOrEqualToBigInt(0n))",
  PositiveBigDecimalFromSelf: "BigDecimal.check(Schema.isGreaterThanBigDecimal(BigDecimal.fromBigInt(0n)))",
  NegativeBigDecimalFromSelf: "BigDecimal.check(Schema.isLessThanBigDecimal(BigDecimal.fromBigInt(0n)))",
  NonPositiveBigDecimalFromSelf: "BigDecimal.check(Schema.isLessThanOrEqualToBigDecimal(BigDecimal.fromBigInt(0n)))",
  NonNegativeBigDecimalFromSelf: "BigDecimal.check(Schema.isGreaterThanOrEqualToBigDecimal(BigDecimal.fromBigInt(0n)))"
}

const containers = {
  OptionFromSelf: "Option",
  ChunkFromSelf: "Chunk",
  HashSetFromSelf: "HashSet",
  ReadonlySetFromSelf: "ReadonlySet",
  RedactedFromSelf: "Redacted"
}

const withBags: Record<string, [name: string, ...keys: Array<string>]> = {
  EitherFromSelf: ["Result", "right", "left"],
  ReadonlyMapFromSelf: ["ReadonlyMap", "key", "value"],
  HashMapFromSelf: ["HashMap", "key", "value"],
  CauseFromSelf: ["Cause", "error", "defect"],
  ExitFromSelf: ["Exit", "success", "failure", "defect"]
}

const positional = ([name, ...keys]: [string, ...Array<string>], api: string): PlainRule => ({
  becomes: inTicks(`Schema.${name}(${keys.join(", ")})`),
  example: `${api}({ ${keys.map((key, index) => `${key}: Schema.${index === 0 ? "String" : "Number"}`).join(", ")} })`,
  rewrite: (use) => withPositional(use, `Schema.${name}`, keys)
})

export default defineTransform({
  id: "from-self",
  kind: "rename",
  summary: "Drops the FromSelf suffix: DateFromSelf becomes Date",
  pullsIn: ["wire-formats"],
  rules: {
    ...table("Schema", values, (to, api) => constant(`Schema.${to}`, api)),
    "Schema.DateFromSelf": mayBeInvalidDate(constant("Schema.Date", "Schema.DateFromSelf"), "Schema.instanceOf(Date)"),
    ...table("Schema", containers, (to, api) => renamed(`Schema.${to}`, { example: `${api}(Schema.String)` })),
    ...table("Schema", withBags, positional),
    "Schema.UniqueSymbolFromSelf": renamed("Schema.UniqueSymbol", {
      example: 'Schema.UniqueSymbolFromSelf(Symbol.for("a"))'
    }),
    "Schema.NonEmptyChunkFromSelf": {
      becomes: "`Schema.Chunk`, refined to be non-empty",
      example: "Schema.NonEmptyChunkFromSelf(Schema.String)",
      rewrite: (use) =>
        use.isCalled ? [withName(use, "Schema.Chunk"), ".pipe(Schema.refine(Chunk.isNonEmpty))"] : undefined
    },
    "Schema.SetFromSelf": {
      ...helperDocs("MutableSet"),
      example: "Schema.SetFromSelf(Schema.String)",
      rewrite: (use) => withName(use, helperOr(use, "MutableSet") ?? "")
    },
    "Schema.MapFromSelf": {
      ...helperDocs("MutableMap"),
      example: "Schema.MapFromSelf({ key: Schema.String, value: Schema.Number })",
      rewrite: (use) => withPositional(use, helperOr(use, "MutableMap") ?? "", ["key", "value"])
    }
  },
  types: table(
    "Schema",
    {
      OptionFromSelf: "Option",
      ChunkFromSelf: "Chunk",
      HashSetFromSelf: "HashSet",
      RedactedFromSelf: "Redacted",
      ReadonlySetFromSelf: "$ReadonlySet"
    },
    (to, api) => renamed(`Schema.${to}`, { example: `${api}<typeof Schema.String>` })
  )
})
