// The shape that each API makes of the schema it is applied to, under its v3, v4 or helper name.
import { apiOf, calleeApiOf, constantValueOf, keyOf, type Node, objectOf, textOf } from "../../../src/kit/index.js"
import {
  type Args,
  checked,
  listed,
  literals,
  nothing,
  nullShape,
  optionIn,
  optionsIn,
  other,
  structOf,
  withWireKeys
} from "./api-shapes.js"
import {
  convertsFields,
  each,
  extendsByFields,
  filled,
  hasFields,
  isBareStruct,
  isMutableByFields,
  listsAllKeys,
  literal,
  mapFields,
  merged,
  picksLiterals,
  requiresByFields,
  type Shape,
  shape,
  type Table,
  transformation,
  union,
  unknownShape,
  withoutWireKeys
} from "./shape.js"
import { shapeOrUnknown } from "./shapes.js"

const keysIn = (args: Args): Array<string> | undefined => {
  const keys = listed(args)?.map(constantValueOf)
  return keys?.every((key) => key !== undefined) ? keys.map(String) : undefined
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

/** The struct that v3 saw in a union. */
function commonFields(self: Shape): Shape {
  const members = self.members().map((member) => (member.form === "union" ? commonFields(member) : member))
  const keys = [...(members[0]?.fields.keys() ?? [])].filter((key) => members.every(({ fields }) => fields.has(key)))
  return shape("struct", {
    fields: new Map(keys.map((key) => [key, union(members.flatMap(({ fields }) => fields.get(key) ?? []))])),
    hasUnknownFields: members.some((member) => member.hasUnknownFields || member.form === "unknown")
  })
}

const keeping =
  (isPicked: boolean) =>
  (self: Shape, args: Args): Shape => {
    const keys = keysIn(args)
    if (self.form === "literal") return literals(args)
    if (self.form === "union") return opaque(keeping(isPicked)(commonFields(self), args))
    if (self.form !== "struct" && self.form !== "class") return unknownShape
    const kept = mapFields(self, (field, key) => (keys && keys.includes(key) === isPicked ? field : undefined))
    const hasUnknownFields = !keys || (isPicked ? kept.fields.size < keys.length : self.hasUnknownFields === true)
    return {
      ...kept,
      hasUnknownFields,
      hasRest: false,
      isOpaque: self.isOpaque === true || self.hasRest === true || (self.hasRenamedKeys === true && hasUnknownFields),
      hasRenamedKeys: self.hasRenamedKeys === true && [...kept.fields.values()].some((field) => field.wireKey)
    }
  }

const partial =
  (key: "optional" | "exact") =>
  (self: Shape): Shape =>
    self.form === "union"
      ? opaque(union(self.members().map(partial(key))))
      : { ...mapFields(self, keyed(key)), isOpaque: !hasFields(withoutWireKeys(self)) }

function required(self: Shape): Shape {
  if (self.form === "union") return opaque(union(self.members().map(required)))
  const made = mapFields(self, (field) => ({
    ...(field.isBlankable || field.key === "optional" ? filled(field) : field),
    key: undefined
  }))
  return requiresByFields(self) ? made : opaque(made)
}

/** v3 put the keys of a right side with defaults or renamed keys first. */
export const swapsSides = (self: Shape, that: Shape): boolean => convertsFields(that) && !convertsFields(self)

/** v3's method gave the keys in the order in which they were picked. */
export function picksOutOfOrder(self: Shape, args: Args): boolean {
  const keys = keysIn(args)?.filter((key) => self.fields.has(key)) ?? []
  return [...self.fields.keys()].filter((key) => keys.includes(key)).join() !== keys.join()
}

function extend(self: Shape, that: Shape): Shape {
  const isOpaque = !extendsByFields(
    self.form === "union" ? self : withoutWireKeys(self),
    self.form === "union" ? that : withoutWireKeys(that)
  )
  if (self.form === "union") return { ...union(self.members().map((member) => extend(member, that))), isOpaque }
  if (self.form === "struct" && that.form === "record") return { ...self, hasRest: true }
  if (that.form === "union" || (self.form === "record" && that.form === "struct")) return opaque(extend(that, self))
  return self.form === "struct"
    ? { ...merged(self, that), isOpaque, hasOtherKeyOrder: swapsSides(self, that) }
    : unknownShape
}

const withOwnOptions = shape("other", { isOpaque: true, isWrapped: true })

function annotated(self: Shape, [annotations]: Args): Shape {
  if (optionIn(annotations, "decodingFallback")) return { ...opaque(self), admitsUndefined: true, isWrapped: true }
  const isIntercepted =
    self.isIntercepted === true || ["parseOptions", "message"].some((key) => optionIn(annotations, key))
  return { ...self, isAnnotated: true, isIntercepted }
}

function optionalWith(self: Shape, [options]: Args): Shape {
  const given = optionsIn(options)
  const transforms = !given || ["default", "as", "nullable"].some((key) => given.has(key))
  return keyed(transforms ? "transformed" : constantValueOf(given.get("exact")) ? "exact" : "optional")(self)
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
  if (self.form !== "struct" && self.form !== "class") return unknownShape
  const isOpaque =
    !isBareStruct(self) || names.size === 0 || [...names.values()].some((name) => typeof name !== "string")
  return { ...mapFields(self, same), fields: new Map(fields), hasRenamedKeys: true, isOpaque }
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

export const filterOperator = operator(NEVER, (self) => checked(self))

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
  ...each("optionalKey optionalElement exactOptional", operator(1, keyed("exact"))),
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
  missingAsUndefined: operator(1, filled),
  plainField: operator(1, (self) => ({ ...self, fillsMissingKey: false })),
  typed: operator(1, (self) => ({ ...opaque(self), hasWrittenType: false })),
  beforeLastCheck: operator(1, (self) => self.beforeFilter ?? self),
  requiredKey: operator(1, (self) => ({ ...self, key: undefined })),
  pick: operator(NEVER, keeping(true)),
  omit: operator(NEVER, keeping(false)),
  pickLiteral: operator(NEVER, (self, args) => ({
    ...literals(args),
    ...(picksLiterals(self) && { hasOwnList: true })
  })),
  partial: operator(1, partial("optional")),
  partialWith: operator(2, partial("exact")),
  partialExact: operator(1, partial("exact")),
  required: operator(1, required),
  extend: operator(2, (self, [that]) => extend(self, shapeOrUnknown(that))),
  fieldsAssign: operator(NEVER, (self, [fields]) => merged(mapFields(self, same), structOf(fields))),
  mapFields: operator(NEVER, afterMapFields),
  mapMembers: operator(NEVER, () => union([unknownShape])),
  rename: operator(2, renamed),
  renamedClass: operator(2, (self, args) => ({
    ...self,
    fields: withWireKeys(self, args).fields,
    hasRenamedKeys: true
  })),
  encodeKeys: operator(NEVER, withWireKeys),
  ...each("annotations annotate annotateKey annotateEncoded", operator(2, annotated)),
  ...each("mutableKey Data", operator(1, same)),
  element: operator(1, keyed("required")),
  mutable: operator(1, (self) =>
    /^(array|tuple|record)$/.test(self.form) || isMutableByFields(self) ? self : opaque(self)
  ),
  ...each("overrideToFormatter overrideToEquivalence", operator(NEVER, same)),
  ...each("rejectNaN stopOnFailure", operator(NEVER, same)),
  ...each(
    "ownMessage overrideMessage parseWith",
    operator(NEVER, (self) => ({ ...self, isAnnotated: true, isIntercepted: true }))
  ),
  ...each("asSchema revealCodec", operator(1, opaque)),
  withParseOptions: operator(NEVER, () => withOwnOptions),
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
  ...each("filter checkAlways", filterOperator),
  check: operator(NEVER, (self, checks) => checks.reduce(checked, self)),
  refine: operator(NEVER, (self) => opaque(checked(self))),
  ...each("transform transformOrFail", operator(3, into)),
  compose: operator(2, into),
  decodeTo: operator(NEVER, into),
  attachPropertySignature: operator(3, (self) => transformation(self, other)),
  ...each(
    "filterEffect pluck",
    operator(2, (self) => transformation(self, other))
  ),
  ...each(
    "head headNonEmpty headOrElse parseNumber",
    operator(1, (self) => transformation(self, other))
  ),
  ...each(
    "clamp clampBigInt clampDuration clampBigDecimal",
    operator(NEVER, (self) => transformation(self, self))
  ),
  keyof: operator(1, (self) => (listsAllKeys(self) ? literal([...self.fields.keys()]) : opaque(literal(undefined))))
}
