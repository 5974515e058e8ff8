// The shape that each API builds. A project may be part way through, so v3 names, v4 names and helpers all appear.
import { isSpread, keyOf, type Node, propertyOf, unwrap, valueOf } from "../parse/nodes.js"
import { apiOf, calleeApiOf } from "../resolve/bindings.js"
import { textOf } from "../resolve/module.js"
import { constantOf, constantValueOf, itemsOf, objectOf } from "../resolve/origin.js"
import {
  extendsByFields,
  literal,
  mapFields,
  merged,
  type Shape,
  shape,
  transformation,
  union,
  unknownShape,
  withoutWireKeys
} from "./shape.js"
import { fieldsOf, resultShapeOf, shapeOrUnknown } from "./shapes.js"

type Args = ReadonlyArray<Node>
type Table<Entry> = Readonly<Record<string, Entry>>

/** Gives each of the space-separated names the same entry. */
const each = <Entry>(names: string, entry: Entry): Table<Entry> =>
  Object.fromEntries(names.split(" ").map((name) => [name, entry]))

const string = shape("string")
const number = shape("number")
const other = shape("other")
const nothing = shape("other", { admitsUndefined: true })
const nullShape = shape("other", { admitsNull: true })
const anything = shape("anything", { admitsUndefined: true, admitsNull: true })
const checked = (base: Shape): Shape => ({ ...base, hasChecks: true, madeBy: "filter" })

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
  ...each("Object ObjectKeyword", shape("anything")),
  ...each("Defect BooleanFromUnknown", transformation(anything, other)),
  ...each(
    "NonEmptyString NonEmptyTrimmedString Trimmed Char UUID ULID Lowercased Uppercased Capitalized Uncapitalized",
    checked(string)
  ),
  ...each(
    "Int Finite Natural NonNegativeInt JsonNumber NonNaN Positive Negative NonPositive NonNegative Uint8",
    checked(number)
  ),
  ...each("Trim Lowercase Uppercase Capitalize Uncapitalize", transformation(string, string)),
  ...each(
    "Date URL BigInt BigDecimal Symbol DateTimeUtc DateTimeZoned TimeZone TimeZoneNamed Duration",
    transformation(string, other)
  )
}

/** The names that no table lists still tell whether they convert. */
export const shapeByName = (name: string): Shape => (/From(?!Self)/.test(name) ? transformation(other, other) : other)

const optionIn = (options: Node | undefined, key: string): Node | undefined => {
  const object = objectOf(options)
  const property = object && propertyOf(object, key)
  return property && valueOf(property)
}

/** The members of a variadic call, or of the array that v4 takes instead. */
function listed(args: Args): Array<Node> | undefined {
  const [first] = args
  const array = first && !isSpread(first) ? constantOf(first) : undefined
  return array?.type === "ArrayExpression" ? itemsOf(array.elements) : itemsOf(args)
}

const keysIn = (args: Args): Array<string> | undefined => {
  const keys = listed(args)?.map(constantValueOf)
  return keys?.every((key) => key !== undefined) ? keys.map(String) : undefined
}

export const structOf = (fields: Node | undefined): Shape => {
  const struct = (fields && fieldsOf(fields)) ?? shape("struct", { hasUnknownFields: true })
  return [...struct.fields.values()].some((field) => field.wireKey !== undefined)
    ? { ...struct, hasRenamedKeys: true }
    : struct
}

export const withTag = (struct: Shape, tag: Node | undefined): Shape => {
  const value = constantValueOf(tag)
  const tagField = literal(value === undefined ? undefined : [value])
  return {
    ...struct,
    fields: new Map([["_tag", tagField], ...struct.fields]),
    tag: value === undefined ? undefined : String(value)
  }
}

function literals(args: Args): Shape {
  const values = listed(args)?.map(constantValueOf)
  const isSingleLiteral = args.length === 1 && listed(args)?.[0] === args[0]
  return { ...literal(values?.every((value) => value !== undefined) ? values : undefined), isSingleLiteral }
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

/** APIs that take no subject. */
export const constructors: Table<(args: Args) => Shape> = {
  Struct: ([fields, ...records]) => ({ ...structOf(fields), hasRest: records.length > 0 }),
  renamedFields: ([fields, ...mapping]) => withWireKeys(structOf(fields), mapping),
  StructWithRest: ([struct]) => ({ ...shapeOrUnknown(struct), hasRest: true }),
  TaggedStruct: ([tag, fields]) => ({ ...withTag(structOf(fields), tag), tag: undefined }),
  Record: record,
  ...each("Literal Literals tag", literals),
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

const keyed =
  (key: NonNullable<Shape["key"]>) =>
  (self: Shape): Shape => ({
    ...self,
    key,
    madeBy: undefined,
    isBlankable: self.admitsUndefined === true || self.isBlankable === true || self.key === "optional",
    admitsUndefined: key === "required" && self.admitsUndefined === true
  })
const same = (self: Shape): Shape => self
const opaque = (self: Shape): Shape => ({ ...self, isOpaque: true })

const keeping =
  (isPicked: boolean) =>
  (self: Shape, args: Args): Shape => {
    const keys = keysIn(args)
    if (self.form === "literal") return literals(args)
    if (self.form !== "struct" && self.form !== "class") return unknownShape
    const kept = mapFields(self, (field, key) => (keys && keys.includes(key) === isPicked ? field : undefined))
    const hasUnknownFields = !keys || (isPicked ? kept.fields.size < keys.length : self.hasUnknownFields === true)
    return {
      ...kept,
      hasUnknownFields,
      hasRest: false,
      hasRenamedKeys: self.hasRenamedKeys === true && [...kept.fields.values()].some((field) => field.wireKey)
    }
  }

const partial =
  (key: "optional" | "exact") =>
  (self: Shape): Shape =>
    self.form === "union" ? opaque(union(self.members().map(partial(key)))) : mapFields(self, keyed(key))

function extend(self: Shape, that: Shape): Shape {
  const isOpaque = !extendsByFields(
    self.form === "union" ? self : withoutWireKeys(self),
    self.form === "union" ? that : withoutWireKeys(that)
  )
  if (self.form === "union") return { ...union(self.members().map((member) => extend(member, that))), isOpaque }
  if (self.form === "struct" && that.form === "record") return { ...self, hasRest: true }
  if (that.form === "union" || (self.form === "record" && that.form === "struct")) return opaque(extend(that, self))
  return self.form === "struct" ? { ...merged(self, that), isOpaque } : unknownShape
}

function annotated(self: Shape, [annotations]: Args): Shape {
  if (optionIn(annotations, "decodingFallback")) return { ...opaque(self), admitsUndefined: true }
  return optionIn(annotations, "parseOptions") ? shape("other", { isOpaque: true }) : self
}

function optionalWith(self: Shape, [options]: Args): Shape {
  const transforms = !objectOf(options) || ["default", "as", "nullable"].some((key) => optionIn(options, key))
  return keyed(transforms ? "transformed" : constantValueOf(optionIn(options, "exact")) ? "exact" : "optional")(self)
}

/** `x.mapFields(Struct.pick([...]))` and its kin. */
function afterMapFields(self: Shape, [change, options]: Args): Shape {
  const args = change && "arguments" in change ? change.arguments : []
  const operator =
    (node: Node | undefined): ((field: Shape) => Shape) =>
    (field) =>
      operators[apiOf(node)?.split(".")[1] ?? ""]?.apply(field, []) ?? field
  const changes: Table<() => Shape> = {
    "Struct.pick": () => keeping(true)(self, args),
    "Struct.omit": () => keeping(false)(self, args),
    "Struct.assign": () => merged(mapFields(self, same), structOf(args[0])),
    "Struct.map": () => mapFields(self, operator(args[0])),
    "Struct.mapPick": () =>
      mapFields(self, (field, key) => (keysIn(args.slice(0, 1))?.includes(key) ? operator(args[1])(field) : field))
  }
  const changed = changes[calleeApiOf(change) ?? ""]?.() ?? shape("struct", { hasUnknownFields: true })
  return { ...changed, hasChecks: options !== undefined && self.hasChecks === true }
}

function renamed(self: Shape, [mapping]: Args): Shape {
  const names = new Map(
    objectOf(mapping)?.properties.map((entry) => [
      keyOf(entry),
      entry.type === "ObjectProperty" ? constantValueOf(entry.value) : undefined
    ])
  )
  const fields = [...self.fields].map(([key, field]): [string, Shape] =>
    names.has(key) ? [String(names.get(key)), { ...field, wireKey: key }] : [key, field]
  )
  return { ...self, fields: new Map(fields), hasRenamedKeys: true }
}

function withWireKeys(self: Shape, [mapping]: Args): Shape {
  const renamedField = (field: Shape, key: string): Shape => {
    const wireKey = optionIn(mapping, key)
    return wireKey ? { ...field, wireKey } : field
  }
  return { ...mapFields(self, renamedField), hasRenamedKeys: true }
}

export interface Operator {
  /** With at least this many arguments, a direct call has its subject first. */
  readonly dataFirst: number
  readonly apply: (self: Shape, args: Args) => Shape
}

const operator = (dataFirst: number, apply: Operator["apply"]): Operator => ({ dataFirst, apply })
const NEVER = Infinity
const into = (self: Shape, [to]: Args): Shape => ({
  ...transformation(self, shapeOrUnknown(to)),
  key: self.key && "transformed",
  wireKey: self.wireKey
})

export const filterOperator = operator(NEVER, checked)

/** APIs that take a subject, as functions or as methods. */
export const operators: Table<Operator> = {
  ...each(
    "Array NonEmptyArray",
    operator(1, (self) => shape("array", { members: () => [self] }))
  ),
  NullOr: operator(1, (self) => union([self, nullShape])),
  UndefinedOr: operator(1, (self) => union([self, nothing])),
  NullishOr: operator(1, (self) => union([self, nullShape, nothing])),
  optional: operator(1, keyed("optional")),
  ...each("optionalKey optionalElement", operator(1, keyed("exact"))),
  propertySignature: operator(1, keyed("required")),
  optionalWith: operator(2, optionalWith),
  ...each(
    "withDecodingDefault withDefaults withDecodingDefaultType withDecodingDefaultTypeKey withDecodingDefaultKey",
    operator(2, keyed("transformed"))
  ),
  ...each(
    "optionalNullable optionalKeyNullable optionalWithDefault optionalKeyWithDefault optionalNullableWithDefault optionalKeyNullableWithDefault OptionFromOptionalKeyNullOr OptionFromOptionalAsUndefined",
    operator(1, keyed("transformed"))
  ),
  withConstructorDefault: operator(2, (self) => ({ ...self, key: self.key ?? "required" })),
  fromKey: operator(2, (self, [key]) => ({ ...self, wireKey: key })),
  missingAsUndefined: operator(1, (self) => ({ ...self, admitsUndefined: false, fillsMissingKey: true })),
  requiredKey: operator(1, (self) => ({ ...self, key: undefined })),
  pick: operator(NEVER, keeping(true)),
  omit: operator(NEVER, keeping(false)),
  pickLiteral: operator(NEVER, (_, args) => literals(args)),
  partial: operator(1, partial("optional")),
  partialWith: operator(2, partial("exact")),
  partialExact: operator(1, partial("exact")),
  required: operator(1, (self) => mapFields(self, (field) => ({ ...field, key: undefined }))),
  extend: operator(2, (self, [that]) => extend(self, shapeOrUnknown(that))),
  fieldsAssign: operator(NEVER, (self, [fields]) => merged(mapFields(self, same), structOf(fields))),
  mapFields: operator(NEVER, afterMapFields),
  mapMembers: operator(NEVER, () => union([unknownShape])),
  rename: operator(2, renamed),
  encodeKeys: operator(NEVER, withWireKeys),
  ...each("annotations annotate annotateKey annotateEncoded", operator(2, annotated)),
  ...each("mutableKey Data", operator(1, same)),
  element: operator(1, keyed("required")),
  mutable: operator(1, (self) => (/^(struct|array|tuple|record)$/.test(self.form) ? self : opaque(self))),
  ...each("overrideToFormatter overrideToEquivalence", operator(NEVER, same)),
  ...each("asSchema revealCodec", operator(1, opaque)),
  withParseOptions: operator(NEVER, () => shape("other", { isOpaque: true })),
  catchDecoding: operator(NEVER, (self, [recover]) => ({
    ...opaque(self),
    admitsUndefined: self.admitsUndefined === true || (recover !== undefined && !textOf(recover).includes(".fail("))
  })),
  ...each(
    "typeSchema toType",
    operator(1, (self) => opaque(self.to ?? { ...self, hasRenamedKeys: false }))
  ),
  ...each(
    "encodedSchema encodedBoundSchema toEncoded",
    operator(1, (self) =>
      opaque(self.from ?? { ...self, hasRenamedKeys: false, form: self.form === "class" ? "struct" : self.form })
    )
  ),
  ...each(
    "brand fromBrand",
    operator(NEVER, (self) => ({ ...opaque(self), madeBy: "brand" as const }))
  ),
  ...each("filter check", filterOperator),
  refine: operator(NEVER, (self) => opaque(checked(self))),
  ...each("transform transformOrFail", operator(3, into)),
  compose: operator(2, into),
  decodeTo: operator(NEVER, into),
  attachPropertySignature: operator(3, (self) => transformation(self, other)),
  ...each(
    "filterEffect pluck headOrElse",
    operator(2, (self) => transformation(self, other))
  ),
  ...each(
    "head headNonEmpty parseNumber",
    operator(1, (self) => transformation(self, other))
  ),
  ...each(
    "clamp clampBigInt clampDuration clampBigDecimal",
    operator(NEVER, (self) => transformation(self, self))
  ),
  keyof: operator(1, (self) =>
    literal(self.hasUnknownFields || self.fields.size === 0 ? undefined : [...self.fields.keys()])
  )
}

export const FILTERS =
  /^((min|max)(Length|Items)|length|itemsCount|pattern|(starts|ends)With|includes|trimmed|(lower|upper)cased|(un)?capitalized|nonEmptyString|int|finite|nonNaN|multipleOf|validDate|((greater|less)Than(OrEqualTo)?|between|positive|negative|non(Positive|Negative))(BigInt|Date|Duration|BigDecimal)?)$/

/** Lower-case functions that do build a schema. */
export const BUILDERS =
  /^(transformLiterals?|getNumberIndexedAccess|standardSchemaV1|(success|failure|exit|serializable)Schema)$/
