// What is known of a schema from its source.
import type { Node, Primitive } from "../../../src/kit/index.js"

export type Form =
  | "struct"
  | "class"
  | "record"
  | "union"
  | "literal"
  | "array"
  | "tuple"
  | "suspend"
  | "transformation"
  | "string"
  | "number"
  | "boolean"
  | "anything"
  | "other"
  /** A schema, but nothing says which. */
  | "unknown"

export type Side = "encoded" | "decoded"

export interface Shape {
  readonly form: Form
  /** Of a struct or class; a tuple's elements by index. */
  readonly fields: ReadonlyMap<string, Shape>
  readonly hasUnknownFields?: boolean
  /** A struct with an index signature, or a tuple with a rest element. */
  readonly hasRest?: boolean
  /** A struct whose keys differ on the wire. */
  readonly hasRenamedKeys?: boolean
  /** A union's members; what an array, record, suspend or container holds. */
  readonly members: () => ReadonlyArray<Shape>
  readonly literals?: ReadonlyArray<Primitive> | undefined
  /** `Literal(a)`, which in v4 has `.literal` and no `.literals`. */
  readonly isSingleLiteral?: boolean
  /** Its values come as one list, which v4 keeps as `.literals`. */
  readonly hasOwnList?: boolean
  /** Made by `declare` or `instanceOf`. */
  readonly isDeclared?: boolean
  /** The two sides of a transformation. */
  readonly from?: Shape
  readonly to?: Shape
  /** A built-in that v4 makes from other parts, so that `.from` and `.to` are other schemas, or missing. */
  readonly hasOtherSides?: boolean
  /** A built-in whose encoded or decoded side, taken alone, accepts other values in v4. */
  readonly driftsWhen?: ReadonlyArray<Side>
  /** It decodes `undefined`, which v3 also fed it for a missing key. */
  readonly admitsUndefined?: boolean
  /** An optional field whose own schema decodes `undefined`. */
  readonly isBlankable?: boolean
  /** A field whose missing key is already read as `undefined`. */
  readonly fillsMissingKey?: boolean
  readonly admitsNull?: boolean
  readonly hasChecks?: boolean
  /** Its static type hides its structure, so v4's `.mapFields` and `.fields` do not compile on it. */
  readonly isOpaque?: boolean
  /** Its type is written as a `Schema.Schema`, which in v4 does not say what `make` takes. */
  readonly hasWrittenType?: boolean
  /** It has annotations, which `.mapFields` drops. */
  readonly isAnnotated?: boolean
  /** It may have parse options or a message, for which v4 puts another AST around its own. */
  readonly isIntercepted?: boolean
  /** It encodes its keys in another order in v4. */
  readonly hasOtherKeyOrder?: boolean
  /** What its last filter was put on. */
  readonly beforeFilter?: Shape
  /** In v4 it sits inside a schema that applies its parse options or fallback, and that has none of its members. */
  readonly isWrapped?: boolean
  /** Set on a property signature: how its key appears on the wire. */
  readonly key?: "required" | "optional" | "exact" | "transformed" | undefined
  /** The expression or name that gives its key on the wire. */
  readonly wireKey?: Node | string | undefined
  /** The last operator applied, which decides what `.from` means. */
  readonly madeBy?: "brand" | "filter" | undefined
  readonly isError?: boolean
  /** Of a tagged class. */
  readonly tag?: string | undefined
}

export const shape = (form: Form, facts: Partial<Shape> = {}): Shape => ({
  form,
  fields: new Map(),
  members: () => [],
  ...facts
})

export const unknownShape: Shape = shape("unknown", { isOpaque: true })

export type Table<Entry> = Readonly<Record<string, Entry>>

/** Gives each of the space-separated names the same entry. */
export const each = <Entry>(names: string, entry: Entry): Table<Entry> =>
  Object.fromEntries(names.split(" ").map((name) => [name, entry]))

export const filled = (field: Shape): Shape => ({ ...field, admitsUndefined: false, fillsMissingKey: true })

export const transformation = (from: Shape, to: Shape): Shape =>
  shape("transformation", {
    from,
    to,
    admitsUndefined: from.admitsUndefined === true,
    admitsNull: from.admitsNull === true
  })

export const union = (members: ReadonlyArray<Shape>): Shape =>
  shape("union", {
    members: () => members,
    admitsUndefined: members.some((member) => member.admitsUndefined),
    admitsNull: members.some((member) => member.admitsNull)
  })

export const literal = (literals: ReadonlyArray<Primitive> | undefined): Shape =>
  shape("literal", { literals, admitsNull: literals?.includes(null) === true })

export function mapFields(struct: Shape, change: (field: Shape, key: string) => Shape | undefined): Shape {
  const fields = new Map<string, Shape>()
  for (const [key, field] of struct.fields) {
    const changed = change(field, key)
    if (changed) fields.set(key, changed)
  }
  return {
    ...struct,
    fields,
    form: struct.form === "class" ? "struct" : struct.form,
    hasChecks: false,
    isAnnotated: false,
    isIntercepted: false,
    tag: undefined
  }
}

export const merged = (left: Shape, right: Shape): Shape => ({
  ...left,
  fields: new Map([...left.fields, ...right.fields]),
  hasUnknownFields: left.hasUnknownFields === true || right.hasUnknownFields === true || right.form === "unknown",
  hasRenamedKeys: left.hasRenamedKeys === true || right.hasRenamedKeys === true,
  hasChecks: left.hasChecks === true || right.hasChecks === true
})

/** Whether v4 gives it `.fields` and `.mapFields`. */
export const hasFields = ({ form, isOpaque, hasRest, hasRenamedKeys, key }: Shape): boolean =>
  (form === "struct" || form === "class") && !isOpaque && !hasRest && !hasRenamedKeys && key === undefined

const isPlainStruct = (struct: Shape): boolean =>
  struct.form === "struct" && hasFields(struct) && !struct.hasUnknownFields

export const sharedKeys = (left: Shape, right: Shape): Array<string> =>
  [...right.fields.keys()].filter((key) => left.fields.has(key))

/** Whether adding the fields of `that` to `self`, or to each of its members, says all that v3's `extend` did. */
export function extendsByFields(self: Shape, that: Shape): boolean {
  const takes = (struct: Shape): boolean => isPlainStruct(struct) && sharedKeys(struct, that).length === 0
  if (!isPlainStruct(that) || that.hasChecks) return false
  if (self.form !== "union") return takes(self)
  return !self.isOpaque && !self.hasChecks && self.members().every((member) => takes(member) && !member.hasChecks)
}

/** A struct with renamed keys, as it is without them. */
export const withoutWireKeys = (struct: Shape): Shape =>
  struct.form === "struct" && struct.hasRenamedKeys && !struct.hasChecks
    ? { ...mapFields(struct, (field) => ({ ...field, wireKey: undefined })), hasRenamedKeys: false }
    : struct

/** The schema that first meets the input, inside any transformations and suspends. */
export function wireOf(start: Shape, depth = 0): Shape {
  const inner = start.form === "suspend" ? start.members()[0] : start.from
  return inner && depth < 20 ? wireOf(inner, depth + 1) : start
}

/** Whether `test` holds for the schema or anything in it. */
export function anyWithin(root: Shape, test: (part: Shape) => boolean): boolean {
  const seen = new Set([root])
  for (const part of seen) {
    if (test(part)) return true
    for (const inner of [...part.fields.values(), ...part.members(), part.from, part.to]) if (inner) seen.add(inner)
  }
  return false
}

/** Whether v4's `requiredKey` reaches each optional field. */
export const requiresByFields = (self: Shape): boolean =>
  hasFields(self) &&
  !self.hasUnknownFields &&
  [...self.fields.values()].every((field) => field.key !== "transformed" && field.form !== "unknown")

/** Whether `Struct.keys` of its fields gives all its keys. */
export const listsAllKeys = (self: Shape): boolean => hasFields(self) && !self.hasUnknownFields

/** v3 built such a struct as a transformation. */
export const convertsFields = ({ form, fields, hasRenamedKeys }: Shape): boolean =>
  form === "struct" && (hasRenamedKeys === true || [...fields.values()].some(({ key }) => key === "transformed"))

/** Whether a new struct of its fields, or one around it, says all that it does. */
export const isBareStruct = (self: Shape): boolean => hasFields(self) && !self.isIntercepted

/** Whether `mutableKey` on each field loses nothing. */
export const isMutableByFields = (self: Shape): boolean =>
  self.form === "struct" && hasFields(self) && !self.isAnnotated

/** Whether v4 gives it `.pick` for literals. */
export const picksLiterals = ({ form, isOpaque, isSingleLiteral, admitsNull }: Shape): boolean =>
  form === "literal" && !isOpaque && !isSingleLiteral && !admitsNull
