// The shape that each API builds. A project may be part way through, so v3 names, v4 names and helpers all appear.
import {
  constantOf,
  constantValueOf,
  isSpread,
  itemsOf,
  keyOf,
  type Node,
  objectOf,
  propertyOf,
  unwrap,
  valueOf
} from "../../../src/kit/index.js"
import { fieldsOf } from "./field-shapes.js"
import {
  each,
  filled,
  literal,
  mapFields,
  type Shape,
  shape,
  type Table,
  transformation,
  union,
  unknownShape
} from "./shape.js"
import { resultShapeOf, shapeOrUnknown } from "./shapes.js"

export type Args = ReadonlyArray<Node>

const string = shape("string")
const number = shape("number")
export const other = shape("other")
export const nothing = shape("other", { admitsUndefined: true })
export const nullShape = shape("other", { admitsNull: true })
const anything = shape("anything", { admitsUndefined: true, admitsNull: true })

export const checked = (base: Shape): Shape => ({ ...base, hasChecks: true, madeBy: "filter", beforeFilter: base })

/** v4 may make it from other checks. */
const builtIn = (base: Shape): Shape => ({ ...base, hasChecks: true, madeBy: "filter" })

export const constants: Table<Shape> = {
  String: string,
  Number: number,
  Boolean: shape("boolean"),
  Null: nullShape,
  NumberFromString: transformation(string, number),
  BooleanFromString: transformation(string, shape("boolean")),
  DateFromNumber: transformation(number, shape("other", { isDeclared: true })),
  ...each("Undefined Void", nothing),
  ...each("Unknown Any", anything),
  ...each("UnknownOrMissing AnyOrMissing", filled(anything)),
  DefectOrMissing: filled(transformation(anything, other)),
  ...each("Object ObjectKeyword", shape("anything")),
  ...each("Defect BooleanFromUnknown", transformation(anything, other)),
  ...each(
    "NonEmptyString NonEmptyTrimmedString Trimmed Char UUID ULID Lowercased Uppercased Capitalized Uncapitalized",
    builtIn(string)
  ),
  ...each(
    "Int Finite Natural NonNegativeInt JsonNumber NonNaN Positive Negative NonPositive NonNegative Uint8",
    builtIn(number)
  ),
  ...each("Trim Lowercase Uppercase Capitalize Uncapitalize", transformation(string, string)),
  ...each(
    "Date URL BigInt BigDecimal Symbol DateTimeUtc DateTimeZoned TimeZone TimeZoneNamed Duration",
    transformation(string, other)
  )
}

/** The names that no table lists still tell whether they convert. */
export const shapeByName = (name: string): Shape => (/From(?!Self)/.test(name) ? transformation(other, other) : other)

export const optionIn = (options: Node | undefined, key: string): Node | undefined => {
  const object = objectOf(options)
  const property = object && propertyOf(object, key)
  return property && valueOf(property)
}

/** The options in a bag and in those that it spreads. `undefined` if one is not written out. */
export function optionsIn(written: Node | undefined): Map<string, Node> | undefined {
  const options = new Map<string, Node>()
  for (const entry of objectOf(written)?.properties ?? [undefined]) {
    const key = entry && keyOf(entry)
    const more =
      entry?.type === "SpreadElement"
        ? optionsIn(entry.argument)
        : entry && key !== undefined && [[key, valueOf(entry)] as const]
    if (!more) return undefined
    for (const [name, value] of more) options.set(name, value)
  }
  return options
}

/** The members of a variadic call, or of the array that v4 takes instead. */
export function listed(args: Args): Array<Node> | undefined {
  const [first] = args
  const array = first && !isSpread(first) ? constantOf(first) : undefined
  return array?.type === "ArrayExpression" ? itemsOf(array.elements) : itemsOf(args)
}

export const structOf = (fields: Node | undefined): Shape => {
  const struct = (fields && fieldsOf(fields)) ?? shape("struct", { hasUnknownFields: true })
  return [...struct.fields.values()].some((field) => field.wireKey !== undefined)
    ? { ...struct, hasRenamedKeys: true }
    : struct
}

export const withTag = (struct: Shape, tag: Node | undefined): Shape => {
  const value = constantValueOf(tag)
  const tagField = { ...literal(value === undefined ? undefined : [value]), isSingleLiteral: value === undefined }
  return {
    ...struct,
    fields: new Map([["_tag", tagField], ...struct.fields]),
    tag: value === undefined ? undefined : String(value)
  }
}

export function literals(args: Args): Shape {
  const values = listed(args)?.map(constantValueOf)
  const isSingleLiteral = args.length === 1 && listed(args)?.[0] === args[0]
  return {
    ...literal(values?.every((value) => value !== undefined) ? values : undefined),
    isSingleLiteral,
    hasOwnList: args.length === 1 && !isSingleLiteral
  }
}

function record([first, second]: Args): Shape {
  const key = shapeOrUnknown(second ? first : optionIn(first, "key"))
  const value = shapeOrUnknown(second ?? optionIn(first, "value"))
  return shape("record", {
    members: () => [value],
    fields: new Map(key.literals?.map((name) => [String(name), value]))
  })
}

const holding =
  (form: "array" | "other") =>
  ([item]: Args): Shape =>
    shape(form, { members: () => [shapeOrUnknown(item)] })
const optionFrom =
  (...blanks: Array<Shape>) =>
  ([value]: Args): Shape =>
    transformation(union([shapeOrUnknown(value), ...blanks]), other)

export function withWireKeys(self: Shape, [mapping]: Args): Shape {
  const renamedField = (field: Shape, key: string): Shape => {
    const wireKey = optionIn(mapping, key)
    return wireKey ? { ...field, wireKey } : field
  }
  return { ...mapFields(self, renamedField), hasRenamedKeys: true }
}

/** APIs that take no subject. */
export const constructors: Table<(args: Args) => Shape> = {
  Struct: ([fields, ...records]) => ({ ...structOf(fields), hasRest: records.length > 0 }),
  renamedFields: ([fields, ...mapping]) => withWireKeys(structOf(fields), mapping),
  StructWithRest: ([struct]) => ({ ...shapeOrUnknown(struct), hasRest: true }),
  TaggedStruct: ([tag, fields]) => ({ ...withTag(structOf(fields), tag), tag: undefined }),
  Record: record,
  ...each("Literal Literals NullableLiterals tag", literals),
  Union: (args) => {
    const members = listed(args)?.map(shapeOrUnknown) ?? [unknownShape]
    const [only] = members
    const isV3Single = args.length === 1 && args[0] !== undefined && listed(args)?.[0] === args[0]
    return only && isV3Single ? only : union(members)
  },
  Tuple: (args) => {
    const hasRest = args.length > 1 && unwrap(args[0] as Node).type === "ArrayExpression"
    return shape("tuple", {
      fields: new Map(listed(args)?.map((element, index) => [String(index), shapeOrUnknown(element)])),
      hasRest
    })
  },
  TupleWithRest: ([tuple]) => ({ ...shapeOrUnknown(tuple), hasRest: true }),
  suspend: ([thunk]) => shape("suspend", { members: () => [resultShapeOf(thunk)] }),
  TemplateLiteral: () => string,
  ...each("TemplateLiteralParser split parseJson fromJsonString", () => transformation(string, other)),
  OptionFromNullOr: optionFrom(nullShape),
  OptionFromUndefinedOr: optionFrom(nothing),
  OptionFromNullishOr: optionFrom(nullShape, nothing),
  ...each("Redacted RedactedFromValue ArrayEnsure NonEmptyArrayEnsure", optionFrom()),
  ...each("Option Chunk NonEmptyChunk HashSet ReadonlySet Set", (args: Args) =>
    transformation(holding("other")(args), other)
  ),
  ...each(
    "OptionFromOptional OptionFromOptionalKey OptionFromOptionalNullOr optionalToRequired optionalToOptional",
    () => ({ ...transformation(other, other), key: "transformed" as const })
  ),
  requiredToOptional: ([from]) => ({
    ...transformation(shapeOrUnknown(from), other),
    admitsUndefined: false,
    key: "required"
  }),
  ...each("Enums Enum", () => literal(undefined)),
  ...each("declare instanceOf", () => shape("other", { isDeclared: true })),
  make: () => unknownShape
}

export const FILTERS =
  /^((min|max)(Length|Items)|length|itemsCount|pattern|(starts|ends)With|includes|trimmed|(lower|upper)cased|(un)?capitalized|nonEmptyString|int|finite|nonNaN|multipleOf|validDate|((greater|less)Than(OrEqualTo)?|between|positive|negative|non(Positive|Negative))(BigInt|Date|Duration|BigDecimal)?)$/

const SIGNED = "Positive Negative NonPositive NonNegative".split(" ")
const signed = (type: string): string => SIGNED.map((sign) => sign + type).join(" ")
const signedFromSelf = `${signed("BigIntFromSelf")} ${signed("BigDecimalFromSelf")}`

/** Built-ins that behave as before as a whole, but not when they are taken apart. */
export const innerChanges: Table<Partial<Shape>> = {
  ...each(
    `Date ValidDateFromSelf ${signed("BigInt")} BigDecimal BigDecimalFromString TimeZoneNamed TimeZoneNamedFromString EitherFromUnion ResultFromUnion BooleanFromString Not Data head headNonEmpty headOrElse parseNumber`,
    { hasOtherSides: true }
  ),
  ...each("Uint8Array Duration Option Either", { driftsWhen: ["encoded"] }),
  ...each(`${signedFromSelf} DurationFromMillis NonEmptyChunk NonEmptyChunkFromArray`, {
    hasOtherSides: true,
    driftsWhen: ["encoded"]
  }),
  ...each("DurationFromNanos BigIntFromNumber", { hasOtherSides: true, driftsWhen: ["encoded", "decoded"] })
}

/** Lower-case functions that do build a schema. */
export const BUILDERS =
  /^(transformLiterals?|getNumberIndexedAccess|standardSchemaV1|(success|failure|exit|serializable)Schema)$/
