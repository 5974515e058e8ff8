// What the compiler's types say about newtypes.
import { ts } from "ts-morph"
import { memo } from "../../../src/support/memo.js"

/** Effect's tag. The generated module has the same one, so that packages with and without effect can mix. */
export const NEWTYPE_TAG = "~effect/Newtype"

const { StringLike, NumberLike, BigIntLike, BooleanLike, ESSymbolLike, Null, Undefined, Void } = ts.TypeFlags
const PRIMITIVE = StringLike | NumberLike | BigIntLike | BooleanLike | ESSymbolLike
const MAX_DEPTH = 5

export interface Newtype {
  readonly type: ts.Type
  /** Unknown while it is a type parameter. */
  readonly key: string | undefined
  readonly carrier: ts.Type
}

export const membersOf = (type: ts.Type): ReadonlyArray<ts.Type> => (type.isUnion() ? type.types : [type])
export const partsOf = (type: ts.Type): ReadonlyArray<ts.Type> => (type.isIntersection() ? type.types : [type])
export const isNullish = ({ flags }: ts.Type): boolean => (flags & (Null | Undefined | Void)) !== 0
export const isUntyped = ({ flags }: ts.Type): boolean => (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0
export const isPrimitive = (type: ts.Type): boolean =>
  membersOf(type).every((member) => partsOf(member).some(({ flags }) => flags & PRIMITIVE))

/** What a sum, a product or a comparison yields is never a newtype, and a long one is slow to ask about. */
export const isComputed = (node: ts.Node): boolean =>
  ts.isBinaryExpression(node) && !/^(\?\?|\|\||&&)=?$|^[=,]$/.test(ts.tokenToString(node.operatorToken.kind) ?? "")

export class Types {
  readonly at = memo((node: ts.Node): ts.Type => this.checker.getTypeAtLocation(node))

  constructor(
    readonly checker: ts.TypeChecker,
    /** Newtypes that the project had before are none of this trial's business. */
    private readonly isOurs: (key: string | undefined) => boolean = () => true,
    /** Collects the key of each newtype that is met. */
    private readonly met = new Set<string | undefined>()
  ) {}

  property(type: ts.Type, name: string): ts.Type | undefined {
    const symbol = this.checker.getPropertyOfType(type, name)
    return symbol && this.checker.getTypeOfSymbol(symbol)
  }

  /** The members of a union, or of a type parameter's constraint, apart from `null` and `undefined`. */
  present(type: ts.Type): Array<ts.Type> {
    return this.possible(type).filter((member) => !isNullish(member))
  }

  possible(type: ts.Type): ReadonlyArray<ts.Type> {
    return membersOf(this.checker.getBaseConstraintOfType(type) ?? type)
  }

  /** For one member of a union. `string & UserId`, which a guard leaves behind, is still a string and does not count. */
  asNewtype(type: ts.Type): Newtype | undefined {
    const tag = isPrimitive(type) || isUntyped(type) ? undefined : this.property(type, NEWTYPE_TAG)
    const [key, carrier] = [tag && this.property(tag, "key"), tag && this.property(tag, "carrier")]
    const newtype = key && carrier && { type, key: key.isStringLiteral() ? key.value : undefined, carrier }
    if (newtype) this.met.add(newtype.key)
    return newtype
  }

  /** One of our newtypes that a value of this type may be. */
  newtypeIn(type: ts.Type): Newtype | undefined {
    return this.possible(type)
      .map((member) => this.asNewtype(member))
      .find((found) => found && this.isOurs(found.key))
  }

  newtypeAt(node: ts.Node): Newtype | undefined {
    return isComputed(node) ? undefined : this.newtypeIn(this.at(node))
  }

  /** Our newtypes in a type such as `string & UserId`, which stands where a newtype alone cannot. */
  keysIn(type: ts.Type): Array<ts.Type> {
    return this.possible(type).flatMap((member) =>
      member.isIntersection() ? member.types.filter((part) => this.newtypeIn(part)) : []
    )
  }

  /** The type's members as they are, after one unwrapping, after two, and so on down to the bare carriers. */
  layersOf(type: ts.Type): Array<ReadonlyArray<ts.Type>> {
    const layers = [this.possible(type)]
    for (const layer of layers) {
      const carriers = layer.map((member) => this.asNewtype(member)?.carrier)
      if (layers.length <= MAX_DEPTH && carriers.some(Boolean))
        layers.push(layer.flatMap((member, index) => this.possible(carriers[index] ?? member)))
    }
    return layers
  }

  bare(type: ts.Type): ReadonlyArray<ts.Type> {
    return this.layersOf(type).at(-1) ?? []
  }

  fits(source: ts.Type, target: ts.Type): boolean {
    return this.checker.isTypeAssignableTo(source, target)
  }

  typeArgumentsOf(type: ts.Type): ReadonlyArray<ts.Type> {
    const isReference =
      type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference
    return isReference ? this.checker.getTypeArguments(type as ts.TypeReference) : []
  }

  private fieldsOf(type: ts.Type): Array<readonly [string, ts.Type]> {
    return this.checker
      .getPropertiesOfType(type)
      .filter(({ flags }) => flags & (ts.SymbolFlags.Property | ts.SymbolFlags.Accessor))
      .map((symbol) => [symbol.name, this.checker.getTypeOfSymbol(symbol)])
  }

  /** One of our newtypes at any depth of a type. */
  newtypeWithin(type: ts.Type): Newtype | undefined {
    const seen = new Set<ts.Type>()
    let level = [type]
    for (let depth = 0; depth < MAX_DEPTH; depth++) {
      const found = level.map((each) => this.newtypeIn(each)).find(Boolean)
      if (found) return found
      level = level
        .flatMap((each) => this.present(each))
        .filter((each) => !isPrimitive(each) && !seen.has(each) && seen.add(each))
        .flatMap((each) => [
          ...this.typeArgumentsOf(each),
          ...this.checker.getIndexInfosOfType(each).map((info) => info.type),
          ...this.fieldsOf(each).map(([, field]) => field)
        ])
    }
    return undefined
  }

  /** The newtype inside `source` that sits where `target` wants its carrier. */
  leakBetween(source: ts.Type, target: ts.Type, depth = 0): Newtype | undefined {
    for (const member of this.present(source)) {
      if (depth > MAX_DEPTH || isPrimitive(member) || this.fits(member, target)) continue
      const found = this.newtypeIn(member)
      if (found && this.layersOf(member).some((layer) => layer.every((each) => this.fits(each, target)))) return found
      for (const wanted of found ? [] : this.present(target).filter((each) => !isPrimitive(each))) {
        for (const [inner, wantedInner] of this.counterparts(member, wanted)) {
          const leak = wantedInner && this.leakBetween(inner, wantedInner, depth + 1)
          if (leak) return leak
        }
      }
    }
    return undefined
  }

  private counterparts(source: ts.Type, target: ts.Type): Array<readonly [ts.Type, ts.Type | undefined]> {
    const [given, wanted] = [this.typeArgumentsOf(source), this.typeArgumentsOf(target)]
    const [signature] = source.getCallSignatures()
    if (signature) return [[signature.getReturnType(), target.getCallSignatures()[0]?.getReturnType()]]
    const anyKey = target.getStringIndexType()
    const item = source.getNumberIndexType() ?? source.getStringIndexType()
    if (item)
      return [
        [item, target.getNumberIndexType() ?? anyKey ?? wanted[0]],
        ...given.map((each, index) => [each, wanted[index]] as const)
      ]
    return [
      ...given.map((each, index) => [each, wanted[index]] as const),
      ...this.fieldsOf(source).map(([name, field]) => [field, this.property(target, name) ?? anyKey] as const)
    ]
  }

  /** The newtype that an Effect, zod or valibot schema decodes to. */
  decodedBy(schema: ts.Type): Newtype | undefined {
    const internals = this.property(schema, "_zod") ?? this.property(schema, "~types")?.getNonNullableType()
    const output =
      this.property(schema, "Type") ??
      (internals ? this.property(internals, "output") : this.property(schema, "_output"))
    return output && this.newtypeIn(output)
  }

  /** The source text of a type that needs no import, such as `string` or `"a" | "b"`. */
  plainText(members: ReadonlyArray<ts.Type>): string | undefined {
    const isPlain = (member: ts.Type): boolean =>
      (member.flags & PRIMITIVE) !== 0 && !(member.flags & (ts.TypeFlags.EnumLike | ts.TypeFlags.UniqueESSymbol))
    const texts = members.map((member) => this.checker.typeToString(member, undefined, ts.TypeFormatFlags.NoTruncation))
    return members.length > 0 && members.every(isPlain)
      ? [...new Set(texts)].join(" | ").replace("false | true", "boolean")
      : undefined
  }
}
