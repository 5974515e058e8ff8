// What the generated docs say of this migration, besides its rules.

/** Shared by the examples of all rules. */
const SAMPLES: Readonly<Record<string, string>> = {
  User: "Schema.Struct({ name: Schema.String, age: Schema.Number })",
  Draft: "Schema.Struct({ id: Schema.Number, note: Schema.optionalWith(Schema.String, { exact: true }) })"
}

const MODULES = [
  "Arbitrary",
  "BigDecimal",
  "Brand",
  "Duration",
  "Effect",
  "Either",
  "JSONSchema",
  "Option",
  "ParseResult",
  "Pretty",
  "Schema",
  "SchemaAST"
]

export function preambleFor(example: string): string {
  const mentions = (name: string): boolean => new RegExp(`(?<![\\w.])${name}\\b`).test(example)
  const samples = Object.entries(SAMPLES).filter(([name]) => mentions(name))
  const modules = MODULES.filter((name) => mentions(name) || (name === "Schema" && samples.length > 0))
  return [
    `import { ${modules.join(", ")} } from "effect"`,
    ...samples.map(([name, schema]) => `const ${name} = ${schema}`),
    ""
  ].join("\n")
}

/** Checked on both versions: the name and the behaviour are the same. Types are led by a colon. */
export const unchanged: ReadonlyArray<string> = [
  ...`Any Unknown Never Null Undefined Boolean Number String Finite Int Char NonEmptyString Trim Trimmed DateTimeUtcFromDate
    StringFromUriComponent Uint8ArrayFromBase64 Uint8ArrayFromHex Array NonEmptyArray NullOr UndefinedOr NullishOr TaggedStruct tag suspend isSchema
    :Any :Unknown :Never :Null :Undefined :Void :Boolean :Number :String :Finite :Int :Char :NonEmptyString :Trim :Trimmed
    :DateTimeUtcFromDate :NonEmptyArray :NullOr :UndefinedOr :NullishOr :TaggedStruct :tag :optional :Struct
    :Struct.Fields :Struct.Type :brand :instanceOf :MakeOptions :OptionFromNullOr
    :OptionFromNullishOr :OptionFromUndefinedOr :ArrayEnsure :TemplateLiteralParser`
    .split(/\s+/)
    .map((name) => `Schema.${name}`),
  ...[
    "nominal",
    ":Brand",
    ":Brand.FromConstructor",
    ":Brand.Unbranded",
    ":Brand.Brands",
    ":Brand.EnsureCommonBase"
  ].map((name) => `Brand.${name}`)
]

export const introduction = `The target is effect 4.2.1; the output also compiles on 4.0.0. \`SchemaCompat\` is the generated helper module.
In the examples, ${Object.entries(SAMPLES)
  .map(([name, schema]) => `\`${name}\` is \`${schema}\``)
  .join(" and ")}.

### Differences on unusual input

Each is kept where the code shows that such input can come, and otherwise listed in the report with its places.

| Where | Input | v3 | v4 | What is done |
| --- | --- | --- | --- | --- |
| \`lessThan\`, \`lessThanOrEqualTo\`, \`negative\`, \`nonPositive\` | NaN | rejected | accepted | Kept after a conversion, and in a file that can make NaN. Otherwise a note |
| \`DateFromSelf\`, \`DateFromString\` | an Invalid Date, or blank or unreadable text | accepted | rejected | Kept if a filter or the file tests a date for NaN, and otherwise a note |
| \`lessThanDate\`, \`lessThanOrEqualToDate\` | an Invalid Date | rejected | accepted | Kept where one can reach the bound |
| \`multipleOf\` | a very small or large number, or a fractional divisor | remainder by decimal digits | computed otherwise | A finding for a fractional divisor, and a note unless the number is whole |
| \`Void\` | any value but \`undefined\` | passed through | becomes \`undefined\` | A finding before other members of a union, and otherwise a note |
| \`DateTimeUtc\` | non-ISO text that ends in \`GMT\` or names a zone | rejected, or read as UTC | read in that zone | A note |
| \`DateTimeUtc\` before effect 3.16.12 | text without a zone | may be read as local time | read as UTC | A finding |
| base64 and hex strings | a leading byte-order mark, a lone surrogate, half padding | dropped, replaced, accepted | kept, rejected, rejected | Kept by a helper |
| \`capitalized\`, \`Capitalize\` and the \`un\` pair | an astral first letter | left alone | checked or converted | A note |
| length filters | a fractional or negative bound, or \`min\` above \`max\` | compared as given | rounded, or rejects everything | A finding if the bound is a constant |
| \`Record\` | an own \`__proto__\` key | becomes the prototype | stays a key | A note |
| fields with a default or \`as: "Option"\` | \`encodeUnknown\` of an object without the key | rejected | may be accepted | A note |
| struct filters that list keys | excess keys, when encoding | stripped first | seen by the filter | A note |

### Exotic differences

These are not reported, because no form, file or database brings such input: \`-0\`, which number and template encoders may write as \`"-0"\` where v3 wrote \`"0"\`, and a length bound that is computed to a fraction.

### Where Effect's migration guide is not followed

The guide predates the release. Where the two disagree, the library wins.

| The guide | Why not |
| --- | --- |
| \`decode*Either\` to \`decode*Exit\` | An Exit holds a cause, not the error. \`decode*Result\` keeps the shape; \`--either exit\` follows the guide. |
| \`rename\` to \`encodeKeys\` | The direction is reversed, so the keys would be swapped silently. |
| \`UUID\` to \`isUUID()\` | It rejects ids without a standard version and variant, which v3 took. \`isGUID()\` matches. |
| \`parseJson()\` to \`UnknownFromJsonString\` | The name is missing from the type declarations. |
| \`SchemaGetter.transformOrFail\` | It does not exist; the getter is \`transformEffect\`. |
| \`Result({ left, right })\` | It takes two arguments, success first. |
| \`validate*\` to \`decode*\` | \`validate*\` took \`unknown\`, so the match is \`decodeUnknown*\`. |
| \`optionalWith\` with a default | The guide's form loses the constructor default. |
| \`required\` to \`Struct.map(requiredKey)\` | It throws on a field that is already required. |
| \`extend\` to \`fieldsAssign\` | It drops the filters of both sides. |
| \`SchemaTransformation.transform\` | It fails to compile when a callback returns a narrower type than the target's. A getter per direction does not. |
| \`ArrayEnsure\` is removed | It exists. |`
