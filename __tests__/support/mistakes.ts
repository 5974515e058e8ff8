// Plausible slips in a migration by hand, model-written: [name, effect 3, effect 4 with the slip].
// Each sits deep inside an order, where a shallow check would not reach it.

export const mistakes = [
  ["DateKeptItsName", `S.Date`, `S.Date`],
  ["DateFromSelfAsString", `S.ValidDateFromSelf`, `S.DateFromString`],
  ["UrlKeptItsName", `S.URL`, `S.URL`],
  ["BigIntKeptItsName", `S.BigInt`, `S.BigInt`],
  ["BigIntNarrowed", `S.BigInt`, `S.BigIntFromString`],
  ["RedactedKeptItsName", `S.Redacted(S.String)`, `S.Redacted(S.String)`],
  ["OptionKeptItsName", `S.Option(S.Number)`, `S.Option(S.Number)`],
  ["DurationKeptItsName", `S.Duration`, `S.Duration`],
  ["DateTimeKeptItsName", `S.DateTimeUtc`, `S.DateTimeUtc`],
  ["BytesKeptTheirName", `S.Uint8Array`, `S.Uint8Array`],
  ["SetKeptItsName", `S.ReadonlySet(S.String)`, `S.ReadonlySet(S.String)`],
  ["NumberFromStringKeptItsName", `S.NumberFromString`, `S.NumberFromString`],
  ["NumberFromStringMadeFinite", `S.NumberFromString`, `S.FiniteFromString`],
  ["Base64ForBase64Url", `S.Uint8ArrayFromBase64Url`, `S.Uint8ArrayFromBase64`],
  ["TrimmedForTrim", `S.Trim`, `S.Trimmed`],
  ["TrimDropped", `S.Trim`, `S.String`],
  ["LowercaseOnlyChecked", `S.Lowercase`, `S.String.check(S.isLowercased())`],
  ["NegativeDurations", `S.DurationFromMillis`, `S.DurationFromMillis`],
  ["UuidStricter", `S.UUID`, `S.String.check(S.isUUID())`],
  ["UuidDropped", `S.UUID`, `S.String`],
  ["IntDropped", `S.Int`, `S.Number`],
  ["IntAdded", `S.Number`, `S.Int`],
  ["FiniteDropped", `S.JsonNumber`, `S.Number`],
  ["PositiveTakesZero", `S.Positive`, `S.Number.check(S.isGreaterThanOrEqualTo(0))`],
  ["NonNegativeLosesZero", `S.NonNegativeInt`, `S.Int.check(S.isGreaterThan(0))`],
  ["MinimumOffByOne", `S.Int.pipe(S.between(18, 130))`, `S.Int.check(S.isBetween({ minimum: 19, maximum: 130 }))`],
  ["MaximumOffByOne", `S.Int.pipe(S.between(18, 130))`, `S.Int.check(S.isBetween({ minimum: 18, maximum: 131 }))`],
  ["BoundMadeInclusive", `S.Number.pipe(S.lessThan(0.75))`, `S.Number.check(S.isLessThanOrEqualTo(0.75))`],
  ["MultipleChanged", `S.Int.pipe(S.multipleOf(5))`, `S.Int.check(S.isMultipleOf(10))`],
  ["MinLengthOffByOne", `S.String.pipe(S.minLength(8))`, `S.String.check(S.isMinLength(7))`],
  ["MaxLengthOffByOne", `S.String.pipe(S.maxLength(4096))`, `S.String.check(S.isMaxLength(4095))`],
  ["MaxLengthInvented", `S.String`, `S.String.check(S.isMaxLength(1000))`],
  ["LengthOnlyAMinimum", `S.String.pipe(S.length(6))`, `S.String.check(S.isMinLength(6))`],
  ["NonEmptyDropped", `S.NonEmptyString`, `S.String`],
  ["TrimmedDropped", `S.NonEmptyTrimmedString`, `S.NonEmptyString`],
  ["AnchorLost", `S.String.pipe(S.pattern(/^[A-Z]{3}-\\d{4}$/))`, `S.String.check(S.isPattern(/^[A-Z]{3}-\\d{4}/))`],
  ["FlagLost", `S.String.pipe(S.pattern(/^[a-f]+$/i))`, `S.String.check(S.isPattern(/^[a-f]+$/))`],
  ["PrefixAnywhere", `S.String.pipe(S.startsWith("sk_"))`, `S.String.check(S.isIncluding("sk_"))`],
  [
    "SecondFilterLost",
    `S.String.pipe(S.pattern(/^[a-z]+$/), S.maxLength(20))`,
    `S.String.check(S.isPattern(/^[a-z]+$/))`
  ],
  ["MaxItemsOffByOne", `S.Array(S.String).pipe(S.maxItems(20))`, `S.Array(S.String).check(S.isMaxLength(21))`],
  [
    "ItemBoundUnderMinItems",
    `S.Array(S.Int.pipe(S.lessThan(9))).pipe(S.minItems(3))`,
    `S.Array(S.Int.check(S.isLessThan(10))).check(S.isMinLength(3))`
  ],
  ["NonEmptyArrayDropped", `S.NonEmptyArray(S.String)`, `S.Array(S.String)`],
  ["BigIntBound", `S.BigIntFromSelf.pipe(S.lessThanBigInt(100n))`, `S.BigInt.check(S.isLessThanOrEqualToBigInt(100n))`],
  [
    "DateBound",
    `S.Date.pipe(S.greaterThanDate(new Date("2001-02-03")))`,
    `S.DateFromString.check(S.isGreaterThanOrEqualToDate(new Date("2001-02-03")))`
  ],
  [
    "OwnBoundOffByOne",
    `S.Number.pipe(S.filter((n) => n <= 37 * 2))`,
    `S.Number.check(S.makeFilter((n) => n < 37 * 2))`
  ],
  [
    "OwnLengthOffByOne",
    `S.String.pipe(S.filter((s) => s.length < 41))`,
    `S.String.check(S.makeFilter((s) => s.length <= 41))`
  ],
  [
    "OwnWordLost",
    `S.String.pipe(S.filter((s) => s !== "root" && s !== "admin"))`,
    `S.String.check(S.makeFilter((s) => s !== "root"))`
  ],
  [
    "UniquenessDropped",
    `S.Array(S.String).pipe(S.filter((xs) => new Set(xs).size === xs.length))`,
    `S.Array(S.String)`
  ],
  [
    "RelationLoosened",
    `S.Struct({ from: S.Int, to: S.Int }).pipe(S.filter((r) => r.from < r.to))`,
    `S.Struct({ from: S.Int, to: S.Int }).check(S.makeFilter((r) => r.from <= r.to))`
  ],
  [
    "ExtendLosesFilter",
    `S.extend(S.Struct({ a: S.Int }).pipe(S.filter((x) => x.a > 0)), S.Struct({ b: S.String }))`,
    `S.Struct({ a: S.Int }).check(S.makeFilter((x) => x.a > 0)).pipe(S.fieldsAssign({ b: S.String }))`
  ],
  ["LiteralLost", `S.Literal("new", "paid", "sent", "lost")`, `S.Literals(["new", "paid", "lost"])`],
  ["LiteralStillVariadic", `S.Literal("a", "b")`, `S.Literal("a", "b")`],
  ["LiteralMisspelt", `S.Literal("cancelled", "done")`, `S.Literals(["canceled", "done"])`],
  ["LiteralInvented", `S.Literal("on", "off")`, `S.Literals(["on", "off", "auto"])`],
  ["NullLiteralLost", `S.Literal("a", null)`, `S.Literal("a")`],
  ["EnumMemberLost", `S.Enums({ A: 0, B: 1, C: 7 })`, `S.Enum({ A: 0, B: 1 })`],
  [
    "MemberLost",
    `S.Union(S.TaggedStruct("A", {}), S.TaggedStruct("B", { b: S.Int }), S.TaggedStruct("C", {}))`,
    `S.Union([S.TaggedStruct("A", {}), S.TaggedStruct("C", {})])`
  ],
  [
    "MembersSwapped",
    `S.Union(S.Struct({ a: S.String }), S.Struct({ b: S.String }))`,
    `S.Union([S.Struct({ b: S.String }), S.Struct({ a: S.String })])`
  ],
  [
    "TaggedMemberNoLongerFirst",
    `S.Union(S.Struct({ a: S.String }), S.Struct({ k: S.Literal("x"), a: S.String }))`,
    `S.Union([S.Struct({ a: S.String }), S.Struct({ k: S.Literal("x"), a: S.String })])`
  ],
  ["NullishForNull", `S.NullOr(S.String)`, `S.NullishOr(S.String)`],
  ["TemplatePartWidened", `S.TemplateLiteral("id-", S.Number)`, `S.TemplateLiteral(["id-", S.String])`],
  ["OptionalMadeExact", `S.Struct({ a: S.optional(S.String) })`, `S.Struct({ a: S.optionalKey(S.String) })`],
  [
    "ExactMadeOptional",
    `S.Struct({ a: S.optionalWith(S.String, { exact: true }) })`,
    `S.Struct({ a: S.optional(S.String) })`
  ],
  ["OptionalDropped", `S.Struct({ a: S.optional(S.String) })`, `S.Struct({ a: S.String })`],
  [
    "DefaultDropped",
    `S.Struct({ a: S.optionalWith(S.Int, { default: () => 3 }) })`,
    `S.Struct({ a: S.optional(S.Int) })`
  ],
  [
    "DefaultChanged",
    `S.Struct({ a: S.optionalWith(S.Int, { default: () => 3 }) })`,
    `S.Struct({ a: S.Int.pipe(S.withDecodingDefaultType(Effect.succeed(0))) })`
  ],
  [
    "DefaultOnlyForKey",
    `S.Struct({ a: S.optionalWith(S.Int, { default: () => 3 }) })`,
    `S.Struct({ a: S.Int.pipe(S.withDecodingDefaultTypeKey(Effect.succeed(3))) })`
  ],
  [
    "NullNoLongerDropped",
    `S.Struct({ a: S.optionalWith(S.String, { nullable: true }) })`,
    `S.Struct({ a: S.optional(S.NullOr(S.String)) })`
  ],
  [
    "NullableOptionLosesNull",
    `S.Struct({ a: S.optionalWith(S.String, { as: "Option", nullable: true }) })`,
    `S.Struct({ a: S.OptionFromOptional(S.String) })`
  ],
  ["NoneEncodedOtherwise", `S.OptionFromNullishOr(S.String, null)`, `S.OptionFromNullishOr(S.String)`],
  ["UnknownNowRequired", `S.Struct({ a: S.Unknown })`, `S.Struct({ a: S.Unknown })`],
  [
    "RenameReversed",
    `S.Struct({ a: S.String }).pipe(S.rename({ a: "b" }))`,
    `S.Struct({ a: S.String }).pipe(S.encodeKeys({ a: "b" }))`
  ],
  [
    "FromKeyDropped",
    `S.Struct({ userId: S.propertySignature(S.String).pipe(S.fromKey("user_id")) })`,
    `S.Struct({ userId: S.String })`
  ],
  ["OptionalFieldLost", `S.Struct({ a: S.String, b: S.optional(S.Int) })`, `S.Struct({ a: S.String })`],
  [
    "PickForOmit",
    `S.Struct({ a: S.String, b: S.Int }).omit("a")`,
    `S.Struct({ a: S.String, b: S.Int }).mapFields(Struct.pick(["a"]))`
  ],
  [
    "PartialMadeExact",
    `S.partial(S.Struct({ a: S.String }))`,
    `S.Struct({ a: S.String }).mapFields(Struct.map(S.optionalKey))`
  ],
  [
    "IndexSignatureLost",
    `S.Struct({ a: S.String }, S.Record({ key: S.String, value: S.String }))`,
    `S.Struct({ a: S.String })`
  ],
  ["RecordValueWidened", `S.Record({ key: S.String, value: S.Int })`, `S.Record(S.String, S.Number)`],
  ["RecordKeyWidened", `S.Record({ key: S.String.pipe(S.minLength(2)), value: S.Int })`, `S.Record(S.String, S.Int)`],
  ["TupleElementsSwapped", `S.Tuple(S.String, S.Int)`, `S.Tuple([S.Int, S.String])`],
  [
    "OptionalElementTakesUndefined",
    `S.Tuple(S.String, S.optionalElement(S.Int))`,
    `S.Tuple([S.String, S.optional(S.Int)])`
  ],
  ["TupleRestLost", `S.Tuple([S.String], S.Int)`, `S.Tuple([S.String, S.Int])`],
  [
    "BoundInsideJson",
    `S.parseJson(S.Struct({ n: S.Int.pipe(S.lessThan(50)) }))`,
    `S.fromJsonString(S.Struct({ n: S.Int.check(S.isLessThan(51)) }))`
  ],
  ["ResultSidesSwapped", `S.EitherFromSelf({ left: S.String, right: S.Int })`, `S.Result(S.String, S.Int)`],
  [
    "SplitOfEmpty",
    `S.split(",")`,
    `S.String.pipe(S.decodeTo(S.Array(S.String), { decode: G.split(), encode: G.transform((xs) => xs.join(",")) }))`
  ],
  [
    "EncoderWrong",
    `S.transform(S.Int, S.Number, { decode: (c) => c / 4, encode: (d) => d * 4 })`,
    `S.Int.pipe(S.decodeTo(S.Number, { decode: G.transform((c) => c / 4), encode: G.transform((d) => d) }))`
  ],
  [
    "StrictnessIgnored",
    `S.Struct({ a: S.String }).annotations({ parseOptions: { onExcessProperty: "error" } })`,
    `S.Struct({ a: S.String }).annotate({ parseOptions: { onExcessProperty: "error" } })`
  ],
  [
    "FallbackIgnored",
    `S.Int.annotations({ decodingFallback: () => Effect.succeed(0) })`,
    `S.Int.annotate({ decodingFallback: () => Effect.succeed(0) })`
  ]
]

const buried = (name, schema) =>
  `export const ${name} = S.Struct({ id: S.String, lines: S.Array(S.Struct({ detail: S.optional(S.Struct({ value: ${schema} })) })) })`

export const beforeMistakes = [
  `import { Effect, Schema as S } from "effect"`,
  ...mistakes.map(([name, v3]) => buried(name, v3))
].join("\n")

export const withMistakes = [
  `import { Effect, Schema as S, SchemaGetter as G, Struct } from "effect"`,
  ...mistakes.map(([name, , v4]) => buried(name, v4))
].join("\n")
