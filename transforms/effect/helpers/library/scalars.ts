import {
  BigDecimal,
  BigInt as BigInts,
  DateTime,
  Duration,
  Effect,
  Number as Numbers,
  Option,
  Schema,
  SchemaGetter,
  SchemaIssue,
  SchemaTransformation
} from "effect"

/** A getter that rejects the input when `parse` finds nothing. A check would also narrow `Schema.toEncoded`. */
const parsing = <T, E>(expected: string, parse: (input: E) => Option.Option<T>) =>
  SchemaGetter.transformEffect((input: E, options) =>
    Option.match(parse(input), {
      onNone: () => Effect.fail(new SchemaIssue.InvalidValue({ expected }, input, options)),
      onSome: Effect.succeed
    })
  )

/** Rejects text that is no number. `Schema.NumberFromString` decodes "abc" to NaN and "" to 0. */
export const NumberFromString = Schema.String.pipe(
  Schema.decodeTo(Schema.Number, {
    decode: parsing("a number", Numbers.parse),
    encode: SchemaGetter.transform((n: number) => String(n))
  })
)

/** Also reads "+1", " 1 " and "0x10", which `Schema.BigIntFromString` rejects. */
export const BigIntFromString = Schema.String.pipe(
  Schema.decodeTo(Schema.BigInt, {
    decode: parsing("a bigint", BigInts.fromString),
    encode: SchemaGetter.transform((n: bigint) => String(n))
  })
)

/** A safe integer on the wire, a bigint in memory. */
export const BigIntFromNumber = Schema.Number.pipe(
  Schema.decodeTo(Schema.BigInt, {
    decode: parsing("a safe integer", BigInts.fromNumber),
    encode: parsing("a safe integer", BigInts.toNumber)
  })
)

/** Drops trailing zeros, which `Schema.BigDecimalFromString` keeps in the scale. */
export const BigDecimalFromString = Schema.String.pipe(
  Schema.decodeTo(Schema.BigDecimal, {
    decode: parsing("a BigDecimal", (text: string) => Option.map(BigDecimal.fromString(text), BigDecimal.normalize)),
    encode: SchemaGetter.transform((n) => BigDecimal.format(BigDecimal.normalize(n)))
  })
)

/** A number on the wire, a BigDecimal in memory. */
export const BigDecimalFromNumber = Schema.Number.pipe(
  Schema.decodeTo(Schema.BigDecimal, {
    decode: SchemaGetter.transform(BigDecimal.fromNumberUnsafe),
    encode: SchemaGetter.transform(BigDecimal.toNumberUnsafe)
  })
)

/** A registered symbol, stored as its key. */
export const SymbolFromString = Schema.String.pipe(
  Schema.decodeTo(Schema.Symbol, {
    decode: SchemaGetter.transform((key: string) => Symbol.for(key)),
    encode: parsing("a registered symbol", (symbol: symbol) => Option.fromUndefinedOr(Symbol.keyFor(symbol)))
  })
)

/** A string, a number, or a symbol stored as `{ _tag: "symbol", key }`. */
export const PropertyKeyFromTagged = Schema.Union([
  Schema.String,
  Schema.Number,
  Schema.TaggedStruct("symbol", { key: SymbolFromString }).pipe(
    Schema.decodeTo(Schema.Symbol, {
      decode: SchemaGetter.transform(({ key }) => key),
      encode: SchemaGetter.transform((key) => ({ _tag: "symbol" as const, key }))
    })
  )
])

/** Bytes, stored as an array of numbers. */
export const Uint8ArrayFromNumbers = Schema.Array(
  Schema.Number.check(Schema.isBetween({ minimum: 0, maximum: 255 }))
).pipe(
  Schema.decodeTo(Schema.Uint8Array, {
    decode: SchemaGetter.transform((numbers) => Uint8Array.from(numbers)),
    encode: SchemaGetter.transform((bytes) => Array.from(bytes))
  })
)

/** Reads any number, as `new Date(n)` does. `Schema.DateFromMillis` rejects fractions and numbers out of range. */
export const DateFromNumber = Schema.Number.pipe(
  Schema.decodeTo(Schema.instanceOf(Date), SchemaTransformation.dateFromMillis)
)

/** Also reads fractional milliseconds, which `Schema.DateTimeUtcFromMillis` rejects. */
export const DateTimeUtcFromNumber = Schema.Number.pipe(
  Schema.decodeTo(Schema.DateTimeUtc, {
    decode: SchemaGetter.dateTimeUtcFromInput(),
    encode: SchemaGetter.transform(DateTime.toEpochMillis)
  })
)

/** An offset from UTC, stored as milliseconds. */
export const TimeZoneOffsetFromNumber = Schema.Number.pipe(
  Schema.decodeTo(Schema.TimeZoneOffset, SchemaTransformation.timeZoneOffsetFromNumber)
)

/** Replaces an alias such as "US/Eastern" with the canonical id. `Schema.TimeZoneNamedFromString` keeps it. */
export const TimeZoneNamedFromString = Schema.String.pipe(
  Schema.decodeTo(Schema.TimeZoneNamed, {
    decode: parsing(
      "an IANA time zone",
      Option.liftThrowable((timeZone: string) =>
        DateTime.zoneMakeNamedUnsafe(new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone)
      )
    ),
    encode: SchemaGetter.transform((zone) => zone.id)
  })
)

/** Rejects negative numbers, which `Schema.DurationFromMillis` accepts. */
export const DurationFromMillis = Schema.Number.check(Schema.isGreaterThanOrEqualTo(0)).pipe(
  Schema.decodeTo(Schema.DurationFromMillis)
)

/** Rejects negative numbers, which `Schema.DurationFromNanos` accepts. */
export const DurationFromNanos = Schema.BigInt.check(Schema.isGreaterThanOrEqualToBigInt(0n)).pipe(
  Schema.decodeTo(Schema.DurationFromNanos)
)

/** A Duration stored as `{ _tag: "Millis", millis }`, its Nanos and Infinity kin, or `[seconds, nanos]`. */
export const DurationFromTagged = Schema.Union([
  Schema.TaggedStruct("Millis", { millis: Schema.Natural }),
  Schema.TaggedStruct("Nanos", { nanos: BigIntFromString }),
  Schema.TaggedStruct("Infinity", {}),
  Schema.Tuple([Schema.Literal(-1), Schema.Literal(0)]),
  Schema.Tuple([Schema.Natural, Schema.Natural])
]).pipe(
  Schema.decodeTo(Schema.Duration, {
    decode: SchemaGetter.transform((stored) => {
      if (!("_tag" in stored)) {
        const [seconds, nanos] = stored
        return seconds < 0 ? Duration.infinity : Duration.nanos(BigInt(seconds) * 1_000_000_000n + BigInt(nanos))
      }
      if (stored._tag === "Millis") return Duration.millis(stored.millis)
      return stored._tag === "Nanos" ? Duration.nanos(stored.nanos < 0n ? 0n : stored.nanos) : Duration.infinity
    }),
    encode: SchemaGetter.transform(({ value }) =>
      value._tag === "NegativeInfinity" ? { _tag: "Millis" as const, millis: 0 } : value
    )
  })
)

/** Trims, and decodes blank text to None. */
export const OptionFromNonEmptyTrimmedString = Schema.String.pipe(
  Schema.decodeTo(Schema.Option(Schema.Trimmed.check(Schema.isNonEmpty())), {
    decode: SchemaGetter.transform((text) => (text.trim() === "" ? Option.none() : Option.some(text.trim()))),
    encode: SchemaGetter.transform((text) => Option.getOrElse(text, () => ""))
  })
)

/** Any value, decoded to whether it is truthy. */
export const BooleanFromUnknown = Schema.Unknown.pipe(
  Schema.decodeTo(Schema.Boolean, { decode: SchemaGetter.Boolean(), encode: SchemaGetter.transform((flag) => flag) })
)

/** Decodes "" to `[""]`, as `String.prototype.split` does. `SchemaGetter.split` gives `[]`. */
export const split = (separator: string) =>
  Schema.String.pipe(
    Schema.decodeTo(Schema.Array(Schema.String), {
      decode: SchemaGetter.transform((text) => text.split(separator)),
      encode: SchemaGetter.transform((parts) => parts.join(separator))
    })
  )

/** 32 hexadecimal digits in the usual groups, of any version and variant. */
export const UUID = Schema.String.check(Schema.isGUID())

/** Text with no space at either end, and not empty. */
export const NonEmptyTrimmedString = Schema.Trimmed.check(Schema.isNonEmpty())

const unpadded = (text: string) => text.replace(/[\r\n]/g, "").replace(/^((?:.{4})*[^=]{2})=$/, "$1")

/** Also reads line breaks and half of the padding, which `Schema.Uint8ArrayFromBase64Url` rejects. */
export const Uint8ArrayFromBase64Url = Schema.String.pipe(
  Schema.decodeTo(Schema.Uint8Array, {
    decode: parsing("base64url", (text: string) => Schema.decodeOption(Schema.Uint8ArrayFromBase64Url)(unpadded(text))),
    encode: SchemaGetter.encodeBase64Url()
  })
)

const utf8 = (expected: string, codec: Schema.Codec<string>, clean = (text: string) => text) =>
  Schema.String.pipe(
    Schema.decodeTo(Schema.String, {
      decode: parsing(expected, (stored: string) =>
        Option.map(Schema.decodeOption(codec)(clean(stored)), (text) => text.replace(/^\uFEFF/, ""))
      ),
      encode: parsing("text", (text: string) => Schema.encodeOption(codec)(text.replace(/[\uD800-\uDFFF]/gu, "\uFFFD")))
    })
  )

/** Drops a leading byte-order mark, and encodes half a surrogate pair as U+FFFD. `Schema.StringFromBase64` does neither. */
export const StringFromBase64 = utf8("base64", Schema.StringFromBase64)

/** Drops a leading byte-order mark, and reads line breaks. `Schema.StringFromBase64Url` does neither. */
export const StringFromBase64Url = utf8("base64url", Schema.StringFromBase64Url, unpadded)

/** Drops a leading byte-order mark, and encodes half a surrogate pair as U+FFFD. `Schema.StringFromHex` does neither. */
export const StringFromHex = utf8("hexadecimal digits", Schema.StringFromHex)
