// For each helper that something of v4's own can stand in for: that, and the input on which the two differ.

/**
 * How the built-in takes the helper's place: as a ready-made value, as a function of the same arguments, as such a
 * function under `toCodecJson`, as the functions that are put around its schema, or as defaults piped after it.
 */
export type Swap =
  | { readonly form: "constant" | "name" }
  | { readonly form: "json"; readonly container: string }
  | { readonly form: "around"; readonly wrappers: ReadonlyArray<string> }
  | { readonly form: "default"; readonly wrappers: ReadonlyArray<string>; readonly decoding: string }

export type Builtin = Swap & {
  readonly nearest: string
  readonly differs: string
  /** No input tells the two apart. */
  readonly isExact?: boolean
}

const exact = (builtin: Builtin): Builtin => ({ ...builtin, isExact: true })

const constant = (nearest: string, differs: string): Builtin => ({ form: "constant", nearest, differs })
const name = (nearest: string, differs: string): Builtin => ({ form: "name", nearest, differs })
const nested = (wrappers: ReadonlyArray<string>): string =>
  wrappers.reduce((inner, each) => `${each}(${inner})`, "schema")
const around = (differs: string, ...wrappers: ReadonlyArray<string>): Builtin => ({
  form: "around",
  wrappers,
  nearest: nested(wrappers),
  differs
})

const json = (
  container: string,
  differs = "`toCodecJson` also turns what the container holds into JSON, such as a Date into a string."
): Builtin => ({
  form: "json",
  container: `Schema.${container}`,
  nearest: `Schema.toCodecJson(Schema.${container}(…))`,
  differs
})
const retagged = (container: string): Builtin =>
  json(container, "`toCodecJson` writes another format than v3 did, and does not read v3's.")

const NULL_STAYS = "`null` now stays `null` instead of taking the default."
const SAME_VALUES = "The same values; the type has no short name, and the default is written twice."

function withDefault(key: "" | "Key", differs: string, ...wrappers: ReadonlyArray<string>): Builtin {
  const decoding = `Schema.withDecodingDefaultType${key}`
  const nearest = `${nested(wrappers)}.pipe(${decoding}(…), Schema.withConstructorDefault(…))`
  return { form: "default", wrappers, decoding, nearest, differs }
}

const text = (helper: string): Builtin =>
  constant(`Schema.${helper}`, "v4 keeps a leading byte-order mark, and does not encode half a surrogate pair.")
const loose = (nearest: string): Builtin =>
  name(nearest, "v4 has no `strict: false`, so a callback whose type does not fit no longer compiles.")
const readonlyNow = (nearest: string): Builtin => name(nearest, "The decoded collection is typed as readonly.")
const configNumber = (nearest: string): Builtin =>
  name(nearest, 'v3 read " 2 ", "0x10" and "" as numbers; v4 rejects them.')

const MISSING_KEY =
  'v3 read a missing key as `undefined` for a required field that accepts it; v4 fails with "Missing key".'
const NO_DIFFERENCE = "The same, spelled out."

export const gaps = {
  NumberFromString: constant("Schema.NumberFromString", 'v4 decodes "abc" to NaN and "" to 0; v3 rejected both.'),
  BigIntFromString: constant("Schema.BigIntFromString", 'v4 rejects "+1", " 1 " and "0x10".'),
  BigDecimalFromString: constant("Schema.BigDecimalFromString", 'v4 keeps trailing zeros: "1.50" has scale 2, not 1.'),
  StringFromBase64: text("StringFromBase64"),
  StringFromBase64Url: text("StringFromBase64Url"),
  StringFromHex: text("StringFromHex"),
  Uint8ArrayFromBase64Url: constant(
    "Schema.Uint8ArrayFromBase64Url",
    "v4 rejects line breaks, and half of the padding."
  ),
  Uint8ArrayFromNumbers: constant("Schema.Uint8ArrayFromBase64", "v4 encodes base64 where v3 had an array of numbers."),
  SymbolFromString: constant("Schema.toCodecJson(Schema.Symbol)", 'v4 encodes "Symbol(a)" where v3 had "a".'),
  PropertyKeyFromTagged: constant(
    "Schema.PropertyKey",
    'v4 leaves a symbol as it is; v3 encoded it as `{ _tag: "symbol", key }`.'
  ),
  DurationFromTagged: constant(
    "Schema.toCodecJson(Schema.Duration)",
    "v4 encodes `{ _tag, value }` where v3 had `{ _tag, millis }`, and does not read v3's form."
  ),
  DurationFromMillis: constant("Schema.DurationFromMillis", "v4 accepts negative numbers."),
  DurationFromNanos: constant("Schema.DurationFromNanos", "v4 accepts negative numbers."),
  DateFromNumber: constant("Schema.DateFromMillis", "v4 rejects fractional milliseconds."),
  DateTimeUtcFromNumber: constant("Schema.DateTimeUtcFromMillis", "v4 rejects fractional milliseconds."),
  TimeZoneOffsetFromNumber: constant("Schema.toCodecJson(Schema.TimeZoneOffset)", "v4 rejects fractional offsets."),
  TimeZoneNamedFromString: constant(
    "Schema.TimeZoneNamedFromString",
    'v4 keeps an alias such as "US/Eastern"; v3 replaced it with the canonical id.'
  ),
  Defect: constant(
    "Schema.Defect({ excludeCause: true })",
    "v4 keeps values other than errors as JSON; v3 turned them into text."
  ),
  UUID: exact(constant("Schema.String.check(Schema.isGUID())", NO_DIFFERENCE)),
  NonEmptyTrimmedString: exact(constant("Schema.Trimmed.check(Schema.isNonEmpty())", NO_DIFFERENCE)),

  missingAsUndefined: around(MISSING_KEY),
  UnknownOrMissing: constant("Schema.Unknown", MISSING_KEY),
  AnyOrMissing: constant("Schema.Any", MISSING_KEY),
  DefectOrMissing: constant(
    "Schema.Defect({ excludeCause: true })",
    `${MISSING_KEY} It also keeps values other than errors as JSON.`
  ),
  exactOptional: around("A field that reads a missing key as `undefined` goes on doing so.", "Schema.optionalKey"),
  optionalNullable: around("`null` now stays `null`; v3 dropped the key.", "Schema.NullOr", "Schema.optional"),
  optionalKeyNullable: around("`null` now stays `null`; v3 dropped the key.", "Schema.NullOr", "Schema.optionalKey"),
  optionalWithDefault: exact(withDefault("", SAME_VALUES)),
  optionalKeyWithDefault: exact(withDefault("Key", SAME_VALUES)),
  optionalNullableWithDefault: withDefault("", NULL_STAYS, "Schema.NullOr"),
  optionalKeyNullableWithDefault: withDefault("Key", NULL_STAYS, "Schema.NullOr"),
  OptionFromOptionalKeyNullOr: name(
    "Schema.OptionFromOptionalNullOr",
    "`OptionFromOptionalNullOr` also accepts an explicit `undefined`."
  ),
  encodeKeys: name(
    "Schema.encodeKeys",
    "A failed conversion is now listed under the field's name, not its key on the wire, and only once the wire form is right."
  ),

  OptionFromTagged: json("Option"),
  ChunkFromArray: json("Chunk"),
  ReadonlySetFromArray: json("ReadonlySet"),
  SetFromArray: json("ReadonlySet"),
  HashSetFromArray: json("HashSet"),
  ReadonlyMapFromEntries: json("ReadonlyMap"),
  MapFromEntries: json("ReadonlyMap"),
  HashMapFromEntries: json("HashMap"),
  ResultFromEither: retagged("Result"),
  CauseFromTree: retagged("Cause"),
  ExitFromTagged: retagged("Exit"),
  MutableSet: readonlyNow("Schema.ReadonlySet"),
  MutableMap: readonlyNow("Schema.ReadonlyMap"),
  ArrayEnsure: name(
    "Schema.ArrayEnsure",
    "If the item schema accepts an array, v4 wraps it in another; v3 took it as the list."
  ),
  NonEmptyArrayEnsure: name("Schema.ArrayEnsure", "`Schema.ArrayEnsure` also accepts an empty array."),
  TemplateLiteralParser: name(
    "Schema.TemplateLiteralParser",
    'v4 gives a string part as much as it can: "a.b.c" splits into "a.b" and "c", where v3 gave "a" and "b.c".'
  ),

  looseTransform: loose("SchemaGetter.transform"),
  looseTransformEffect: loose("SchemaGetter.transformEffect"),
  rejectNaN: around('NaN passes this upper bound in v4, and text such as "NaN" converts to it.'),
  stopOnFailure: around('With `errors: "all"`, v4 also runs this check on what the earlier ones reject.'),
  toJsonSchema: name(
    "Schema.toJsonSchemaDocument",
    "v4 gives `{ dialect, schema, definitions }` in draft 2020-12, with open objects."
  ),

  configNumber: configNumber("Config.Finite"),
  configInteger: configNumber("Config.Int"),
  configBoolean: name("Config.Boolean", 'v4 also accepts "y" and "n".'),
  configNonEmptyString: name(
    "Config.NonEmptyString",
    "Where the provider keeps empty strings, v4 fails on one; v3 took it for a missing value."
  ),
  configLogLevel: name(
    "Config.LogLevel",
    'v4 accepts only "Debug", "Warn" and so on; v3 accepted "debug" and "WARN" too.'
  )
} satisfies Record<string, Builtin>
