// The phantom half of a brand: `{ __brand: "X" }` in `string & { __brand: "X" }`.
import { ts } from "ts-morph"
import { nodesIn } from "../compiler/syntax.js"
import { isPrimitive, membersOf, NEWTYPE_TAG, partsOf, type Types } from "../compiler/types.js"

const EFFECT_TAG = "~effect/Brand"
/** Names that no data has. `__typename` is GraphQL's, and real. */
const TAG_NAME = /^(__(?!typename$|v$|proto__$)|[_$~ ]+.*(brand|nominal|opaque|phantom|flavou?r))/i

export interface Marker {
  readonly type: ts.Type
  readonly id: string
  readonly key: string | undefined
  /** It cannot be data, so it marks an object as well as a primitive. */
  readonly isCertain: boolean
  readonly isOptional: boolean
  /** It stands for many brands, as the tag of `Id<string>` does. */
  readonly isFamily: boolean
}

export const libraryBrandId = (library: string, key: string): string => `${library} ${key}`

const placeOf = (node: ts.Node | undefined): string => `${node?.getSourceFile().fileName}:${node?.pos}`

/** The declaration of the unique symbol that names a property. */
function symbolNaming({ checker }: Types, property: ts.Symbol): ts.Declaration | undefined {
  const name = property.declarations?.map(ts.getNameOfDeclaration).find(Boolean)
  const type = name && ts.isComputedPropertyName(name) ? checker.getTypeAtLocation(name.expression) : undefined
  return type && type.flags & ts.TypeFlags.UniqueESSymbol ? type.symbol.valueDeclaration : undefined
}

const LIBRARY_TAGS = { zod: /^(BRAND|\$brand)$/, valibot: /^BrandSymbol$/ }

const libraryOfTag = (symbol: ts.Declaration): string | undefined =>
  Object.entries(LIBRARY_TAGS).find(
    ([library, tag]) => tag.test(ts.getNameOfDeclaration(symbol)?.getText() ?? "") && placeOf(symbol).includes(library)
  )?.[0]

/** `string`, `"A" | "B"` or `{ [key: string]: true }` in place of one key. */
const isOpen = (tag: ts.Type): boolean =>
  (tag.flags & (ts.TypeFlags.String | ts.TypeFlags.Any)) !== 0 ||
  membersOf(tag).filter((member) => member.flags & (ts.TypeFlags.StringLiteral | ts.TypeFlags.String)).length > 1 ||
  (!isPrimitive(tag) && tag.getStringIndexType() !== undefined)

/** `"X"`, or the one key of `{ X: true }`. */
function keyIn(tag: ts.Type): string | undefined {
  const [only, ...more] = isPrimitive(tag) ? [] : tag.getProperties()
  const isSymbol = only?.name.startsWith("__@")
  return tag.isStringLiteral() ? tag.value : more.length > 0 || isSymbol ? undefined : only?.name
}

export function markerOf(types: Types, type: ts.Type): Marker | undefined {
  const { checker } = types
  const properties = type.flags & ts.TypeFlags.Object ? type.getProperties() : []
  const [first] = properties
  if (!first || properties.length > 2 || type.getCallSignatures().length > 0 || first.name === NEWTYPE_TAG)
    return undefined
  if (properties.some(({ flags }) => flags & ts.SymbolFlags.Method)) return undefined

  const tags = properties.map((property) => {
    const symbol = symbolNaming(types, property)
    const tag = checker.getTypeOfSymbol(property)
    const key = keyIn(property.flags & ts.SymbolFlags.Optional ? tag.getNonNullableType() : tag)
    const isPhantom = symbol !== undefined && ts.isVariableDeclaration(symbol) && !symbol.initializer
    const isPrivate = property.declarations?.some(
      (each) => ts.getCombinedModifierFlags(each) & ts.ModifierFlags.NonPublicAccessibilityModifier
    )
    const owner = symbol ? placeOf(symbol) : isPrivate ? placeOf(property.valueDeclaration) : property.name
    const value =
      key ?? (tag.symbol?.declarations ? `${placeOf(tag.symbol.declarations[0])} ` : "") + checker.typeToString(tag)
    const library = property.name === EFFECT_TAG ? "effect" : symbol && libraryOfTag(symbol)
    return {
      id: library ? libraryBrandId(library, value) : `${owner}=${value}`,
      key,
      isFamily: isOpen(tag),
      isCertain: library !== undefined || isPhantom || (!symbol && TAG_NAME.test(property.name))
    }
  })
  return {
    type,
    id: tags.map(({ id }) => id).join(" "),
    key: tags.map(({ key }) => key).find(Boolean),
    isCertain: tags.every(({ isCertain }) => isCertain),
    isFamily: tags.every(({ isFamily }) => isFamily),
    isOptional: properties.every(({ flags }) => flags & ts.SymbolFlags.Optional)
  }
}

/** The markers that every member of a type has. On a primitive, any object type that adds to it is one. */
export function markersIn(types: Types, type: ts.Type): Array<Marker> {
  const [first, ...others] = membersOf(type)
  const parts = first ? partsOf(first) : []
  const common = parts.filter((part) => others.every((other) => partsOf(other).includes(part)))
  const markers = parts.length < 2 ? [] : common.flatMap((part) => markerOf(types, part) ?? [])
  const primitive =
    parts.find(isPrimitive) ??
    parts.map((part) => types.asNewtype(part) && types.bare(part)[0]).find((bare) => bare && isPrimitive(bare))
  const refines = ({ type: marker }: Marker): boolean =>
    marker.getProperties().some(({ name }) => primitive?.getApparentProperties().some((own) => own.name === name))
  return markers.filter((marker) => marker.isCertain || (primitive !== undefined && !refines(marker)))
}

/** The type parameters that a type is written in terms of. */
export const typeParametersIn = (types: Types, node: ts.Node): Array<ts.TypeReferenceNode> =>
  nodesIn(node)
    .filter(ts.isTypeReferenceNode)
    .filter(({ typeName }) => {
      const declaration = types.checker.getSymbolAtLocation(typeName)?.declarations?.[0]
      return (
        declaration !== undefined &&
        ts.isTypeParameterDeclaration(declaration) &&
        !ts.isMappedTypeNode(declaration.parent)
      )
    })
