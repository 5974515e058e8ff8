// The members of Schema that only changed their name.
import { capitalised, words } from "./names.js"

const each = (names: string, rename: (name: string) => string): Record<string, string> =>
  Object.fromEntries(words(names).map((name) => [name, rename(name)]))
const withBigInt = (name: string): string => name.replace("Bigint", "BigInt")

/** Ready-made schemas. */
export const CONSTANTS: Readonly<Record<string, string>> = {
  ...each("string number boolean object any unknown never null undefined symbolFromSelf", capitalised),
  ...each(
    `BigintFromNumber PositiveBigint NegativeBigint NonPositiveBigint NonNegativeBigint PositiveBigintFromSelf
    NegativeBigintFromSelf NonPositiveBigintFromSelf NonNegativeBigintFromSelf`,
    withBigInt
  ),
  ...each("Base64 Base64Url Hex", (name) => `Uint8ArrayFrom${name}`),
  bigintFromSelf: "BigIntFromSelf",
  BigintFromString: "BigInt",
  date: "DateFromSelf",
  ValidDate: "Date",
  NonEmpty: "NonEmptyString",
  causeDefectUnknown: "Defect",
  CauseDefectUnknown: "Defect"
}

/** Functions that also had a type of their name in 0.64, with the type arguments that it has now. */
export const CONSTRUCTORS: Readonly<Record<string, string>> = {
  ...each(
    `literal enums union tuple array nonEmptyArray struct optionFromSelf chunk chunkFromSelf readonlySet
    readonlySetFromSelf set setFromSelf hashSet hashSetFromSelf list listFromSelf sortedSet sortedSetFromSelf`,
    capitalised
  ),
  nullable: "NullOr",
  nullish: "NullishOr",
  orUndefined: "UndefinedOr",
  optionFromNullish: "OptionFromNullishOr",
  optionFromOrUndefined: "OptionFromUndefinedOr"
}

export const FUNCTIONS: Readonly<Record<string, string>> = {
  ...CONSTRUCTORS,
  ...each("templateLiteral data dataFromSelf uniqueSymbolFromSelf", capitalised),
  ...each(
    `greaterThanBigint greaterThanOrEqualToBigint lessThanBigint lessThanOrEqualToBigint betweenBigint positiveBigint
    negativeBigint nonNegativeBigint nonPositiveBigint clampBigint`,
    withBigInt
  ),
  uniqueSymbol: "UniqueSymbolFromSelf",
  nonEmpty: "nonEmptyString",
  to: "typeSchema",
  from: "encodedSchema",
  headOr: "headOrElse"
}

const COMPARISONS = words("GreaterThan GreaterThanOrEqualTo LessThan LessThanOrEqualTo Between")

/** The symbols that tell filters apart. */
export const FILTER_IDS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    [
      ...words(`Brand Finite MultipleOf Int NonNaN InstanceOf MinItems MaxItems ItemsCount Trimmed Pattern StartsWith
        EndsWith Includes UUID ULID ValidDate MaxLength MinLength Length JsonNumber Lowercased Uppercased Capitalized
        Uncapitalized PositiveBigDecimal NonNegativeBigDecimal NegativeBigDecimal NonPositiveBigDecimal`),
      ...["", "Bigint", "BigInt", "BigDecimal", "Duration", "Date"].flatMap((kind) =>
        COMPARISONS.map((comparison) => comparison + kind)
      )
    ].map((filter) => [`${filter}TypeId`, `${withBigInt(filter)}SchemaId`])
  ),
  refineTypeId: "RefineSchemaId"
}
