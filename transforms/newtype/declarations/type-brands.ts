// Brands written as types: `string & Brand<"X">`, and instances of a generic alias such as `Branded<string, "X">`.
import { ts } from "ts-morph"
import { code, type Part, quoted, verbatim } from "../../../src/apply/code.js"
import type { Advice } from "../../../src/rules/transform.js"
import { declarationAround, fileOf, holeOf, nodesIn, resolvedSymbolAt, withoutParentheses } from "../compiler/syntax.js"
import { isNullish, isPrimitive, membersOf, partsOf, Types } from "../compiler/types.js"
import type { View } from "../../../src/types/revisions/workspace.js"
import { replace } from "../output/fix.js"
import { type Marker, markersIn, typeParametersIn } from "./markers.js"
import type { SharedAlias, Site } from "./site.js"

const newtypeOf = (key: Part, carrier: Part): Part => code`Newtype.Newtype<${key}, ${carrier}>`
const intersectionOf = (parts: ReadonlyArray<Part>): Part => parts.map((part, index) => [index > 0 ? " & " : "", part])

function obstacleTo(types: Types, marker: Marker, carrier: ReadonlyArray<ts.Type>): Advice | undefined {
  if (marker.isOptional)
    return {
      message: "Its tag is optional, so it admits raw values by design.",
      fix: "Make the tag required, then run again."
    }
  const acceptsAnyObject = (type: ts.Type): boolean =>
    !isPrimitive(type) && !type.isTypeParameter() && types.fits(marker.type, type)
  return carrier.every(acceptsAnyObject)
    ? {
        message: "Its carrier accepts any object, and so would accept the newtype too.",
        fix: "Give it a carrier with a required property, or keep the brand."
      }
    : undefined
}

/** The alias whose whole type is `node`. */
function aliasOf(node: ts.Node): ts.TypeAliasDeclaration | undefined {
  const parent = ts.findAncestor(node.parent, (each) => !ts.isParenthesizedTypeNode(each))
  return parent && ts.isTypeAliasDeclaration(parent) ? parent : undefined
}

/** In a helper that first tests its key. Its instances are the brands. */
const isUnderKeyTest = ({ parent }: ts.Node): boolean =>
  ts.isConditionalTypeNode(parent) && aliasOf(parent)?.typeParameters?.length === 2

const mayBeKey = (types: Types, parameter: ts.Node): boolean => {
  const constraint = types.checker.getBaseConstraintOfType(types.at(parameter))
  return constraint !== undefined && types.fits(constraint, types.checker.getStringType())
}

/** Generic code over one marker type can make any of its brands, so it is converted as a whole or not at all. */
function familyOf({ checker }: Types, marker: ts.TypeNode): string {
  const symbol = ts.isTypeReferenceNode(marker) ? resolvedSymbolAt(checker, marker.typeName) : undefined
  const [declaration = marker] = symbol?.declarations ?? []
  return `${fileOf(declaration)}:${declaration.pos}`
}

function intersectionSites(types: Types, file: string, node: ts.IntersectionTypeNode): Array<Site> {
  const alias = aliasOf(node)
  const found = markersIn(types, types.at(node))
  const parts = node.types.map((part) => {
    const marker = found.find(({ type }) => type === types.at(part))
    const parameters = typeParametersIn(types, part)
    return {
      part,
      marker,
      parameter: marker?.key === undefined ? parameters[0] : undefined,
      isGeneric: parameters.length > 0
    }
  })
  // `Brand<B>` over a type parameter may have no property yet, but its name tells.
  const isFactoryPart = ({ part, marker, parameter }: (typeof parts)[number]): boolean =>
    parameter !== undefined &&
    !alias &&
    !isUnderKeyTest(node) &&
    mayBeKey(types, parameter) &&
    (marker !== undefined || /^[\w.]*Brand</.test(part.getText()))
  const hasCertain = parts.some(({ marker }) => marker?.isCertain)
  const isTag = (each: (typeof parts)[number]): boolean =>
    isFactoryPart(each) || (each.marker !== undefined && !each.parameter && (each.marker.isCertain || !hasCertain))
  const tags = parts.filter(isTag)
  // What else a primitive is intersected with only exists in types, and stays readable on the newtype.
  const phantoms = parts.filter((each) => each.marker && !each.marker.isCertain && !isTag(each))
  const carrier = parts.filter((each) => !tags.includes(each) && !phantoms.includes(each))
  if (carrier.length === 0 || (!alias && tags.some(({ marker, parameter }) => marker?.isFamily && !parameter)))
    return []

  // `void & Tag` is a type that nothing has, written to make the compiler object.
  if (carrier.some(({ part }) => isNullish(types.at(part)))) return []

  const idOf = (tag: (typeof parts)[number]): string =>
    tag.parameter || !tag.marker ? `factory ${familyOf(types, tag.part)}` : tag.marker.id
  return tags.map((tag) => ({
    id: idOf(tag),
    file,
    node,
    name: tag.parameter
      ? declarationAround(node)?.name.text
      : tag === tags.at(-1) && (tags.length === 1 || tag.marker?.key === undefined)
        ? alias?.name.text
        : undefined,
    key: tag.marker?.key,
    isFactory: tag.parameter !== undefined,
    obstacle:
      tag.marker &&
      obstacleTo(
        types,
        tag.marker,
        carrier.map(({ part }) => types.at(part))
      ),
    rewrite: (keys) => {
      const kept = [...carrier, ...tags.filter((each) => !keys.has(idOf(each)))].map(({ part }) => part)
      const inner = intersectionOf(kept.map((part) => holeOf(kept.length === 1 ? withoutParentheses(part) : part)))
      const nested = tags
        .filter((each) => keys.has(idOf(each)))
        .reduce(
          (within, each) =>
            newtypeOf(each.parameter ? holeOf(each.parameter) : quoted(keys.get(idOf(each)) ?? ""), within),
          inner
        )
      return [replace(file, node, intersectionOf([nested, ...phantoms.map(({ part }) => holeOf(part))]))]
    }
  }))
}

/** `type Branded<T, K> = T & Tag<K>` as `Newtype<K, T>`, if it has no other parameters. */
function sharedAlias(
  declaration: ts.TypeAliasDeclaration,
  keyIndex: number,
  carrier: Part | number
): SharedAlias | undefined {
  const parameters = declaration.typeParameters ?? []
  const key = parameters[keyIndex]
  const file = fileOf(declaration)
  if (!key || parameters.length !== (typeof carrier === "number" ? 2 : 1)) return undefined
  const carrierText = typeof carrier === "number" ? verbatim(parameters[carrier]?.name.text ?? "") : carrier
  const constrained = key.constraint ? [] : [replace(file, key.name, code`${holeOf(key.name)} extends string`)]
  return {
    id: `${file}:${declaration.pos}`,
    name: declaration.name.text,
    fixes: [...constrained, replace(file, declaration.type, newtypeOf(verbatim(key.name.text), carrierText))]
  }
}

/** `type Id<Entity> = string & { __of: Entity }` is one brand, whose tag stays to tell the entities apart. */
function phantomSite(declaration: ts.TypeAliasDeclaration, carrier: string, obstacle: Advice | undefined): Array<Site> {
  const { type: node, name } = declaration
  const file = fileOf(declaration)
  const written = ts.isIntersectionTypeNode(node) ? node.types.find((part) => part.getText() === carrier) : undefined
  const id = `${file}:${declaration.pos}`
  if (!written) return []
  const rewrite: Site["rewrite"] = (keys) => [
    replace(file, written, newtypeOf(quoted(keys.get(id) ?? ""), verbatim(carrier)))
  ]
  return [{ id, file, node, name: name.text, key: undefined, obstacle, rewrite }]
}

function instanceSites(types: Types, file: string, node: ts.TypeReferenceNode): Array<Site> {
  const symbol = resolvedSymbolAt(types.checker, node.typeName)
  const declaration = symbol?.declarations?.find(ts.isTypeAliasDeclaration)
  const generic = symbol && declaration && types.checker.getDeclaredTypeOfSymbol(symbol)
  if (!declaration || !generic || types.newtypeIn(generic)) return []
  // Some helpers first test their key. Other conditional types, such as `z.infer`, only pass a brand on.
  const testsKey =
    aliasOf(node) !== undefined && ts.isConditionalTypeNode(declaration.type) && node.typeArguments?.length === 2
  if (!generic.isIntersection() && !testsKey) return []
  const [type, args] = [types.at(node), node.typeArguments ?? []]
  const inherited = [generic, ...args.map((arg) => types.at(arg))].flatMap(membersOf).flatMap(partsOf)
  const added = markersIn(types, type).filter((each) => !inherited.includes(each.type))
  const marker = added.find(({ key }) => key !== undefined) ?? added[0]
  if (!marker || marker.isFamily || typeParametersIn(types, node).length > 0) return []

  const rest = membersOf(type)
    .flatMap(partsOf)
    .filter((part) => !added.some((each) => each.type === part))
  const carrierIndex = args.findIndex((arg) => {
    const given = membersOf(types.at(arg)).flatMap(partsOf)
    return given.length === rest.length && given.every((part) => rest.includes(part))
  })
  const keyIndex = args.findIndex((arg, index) => index !== carrierIndex && types.at(arg).isStringLiteral())
  const [carrierNode, keyNode, plain] = [args[carrierIndex], args[keyIndex], types.plainText(rest)]
  if (testsKey && !(carrierNode && keyNode)) return []
  const obstacle = obstacleTo(types, marker, rest)
  if (!carrierNode && !keyNode && plain !== undefined) return phantomSite(declaration, plain, obstacle)
  const carrier = carrierNode ? holeOf(carrierNode) : plain && verbatim(plain)
  const name = aliasOf(node)?.name.text
  // An alias that adds to a brand, as `Query<Row>` does, is no instance of a helper.
  if (!carrier && markersIn(types, generic).some(({ key }) => key !== undefined)) return []
  const unwritable = {
    message: `\`${declaration.name.text}\` does not take the carrier as an argument, and the carrier has no plain spelling.`,
    fix: "Write the brand as `Carrier & Tag`, then run again."
  }
  return [
    {
      id: marker.id,
      file,
      node,
      name,
      key: keyNode ? (types.at(keyNode) as ts.StringLiteralType).value : undefined,
      alias: carrier ? sharedAlias(declaration, keyIndex, carrierNode ? carrierIndex : carrier) : undefined,
      obstacle: obstacle ?? (carrier ? undefined : unwritable),
      rewrite: (keys) => [replace(file, node, newtypeOf(quoted(keys.get(marker.id) ?? ""), carrier ?? []))]
    }
  ]
}

export function typeSitesIn({ file, source, checker }: View): Array<Site> {
  const types = new Types(checker)
  return nodesIn(source).flatMap((node) => {
    if (ts.isIntersectionTypeNode(node)) return intersectionSites(types, file, node)
    return ts.isTypeReferenceNode(node) && node.typeArguments ? instanceSites(types, file, node) : []
  })
}
