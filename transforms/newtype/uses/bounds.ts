// Type parameters whose bound admitted the brand. Handing them the carrier would let every other value of it in.
import { ts } from "ts-morph"
import { code, type Part, quoted, verbatim } from "../../../src/apply/code.js"
import { declarationAround, fileOf, holeOf, mentionsOf, resolvedSymbolAt } from "../compiler/syntax.js"
import { isPrimitive, type Newtype, partsOf } from "../compiler/types.js"
import { type Fix, replace } from "../output/fix.js"
import type { Context, Rule } from "./context.js"
import { asKey, isKeyPosition, keyType } from "./keys.js"

const UNSATISFIED_CONSTRAINT = 2344

const elementOf = (node: ts.Node): ts.TypeNode | undefined => {
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword) return elementOf(node.type)
  const isList = ts.isTypeReferenceNode(node) && /^(Readonly)?Array$/.test(node.typeName.getText())
  return ts.isArrayTypeNode(node) ? node.elementType : isList ? node.typeArguments?.[0] : undefined
}

/** What must join the union `bound` for the newtype to fit, and a name for that. */
function additionTo({ types }: Context, bound: ts.TypeNode, newtype: Newtype): readonly [Part, string] | undefined {
  const written = (ts.isUnionTypeNode(bound) ? bound.types : [bound]).filter(
    (each) => !/\bNewtypeOf</.test(each.getText())
  )
  const layers = types.layersOf(newtype.type)
  const nested = (carrier: string, depth: number): Part =>
    depth === 0 ? verbatim(carrier) : code`SchemaCompat.NewtypeOf<${nested(carrier, depth - 1)}>`
  for (const [depth, layer] of layers.entries()) {
    const members = written.filter((each) => layer.some((member) => types.fits(member, types.at(each))))
    const carrier = members.map((each) => each.getText()).join(" | ")
    if (depth > 0 && layer.every((member) => members.some((each) => types.fits(member, types.at(each)))))
      return [nested(carrier, depth), `${depth} ${carrier}`]
  }
  // A family of brands, as `Id<string>` is, admits its own members and no others.
  const isFamily = types.possible(types.at(bound)).some((each) => isPrimitive(each) && partsOf(each).length > 1)
  const carrier = types.plainText(layers[1] ?? [])
  return isFamily && carrier !== undefined && newtype.key !== undefined
    ? [code`Newtype.Newtype<${quoted(newtype.key)}, ${verbatim(carrier)}>`, newtype.key]
    : undefined
}

/** Widens just those parts of a bound, such as the `id` of `{ id: string }`, where `given` has a newtype. */
function widenings(context: Context, bound: ts.TypeNode, given: ts.Type | undefined): Array<Fix> {
  const { types } = context
  if (!given || types.fits(given, types.at(bound))) return []
  const newtypes = types.present(given).flatMap((member) => types.newtypeIn(member) ?? [])
  if (newtypes.length > 0)
    return newtypes.flatMap((newtype) => {
      const [addition, variant] = additionTo(context, bound, newtype) ?? []
      if (!addition || !variant || types.fits(newtype.type, types.at(bound))) return []
      const union = code`${holeOf(bound)} | ${addition}`
      const review = {
        api: context.nameOf(newtype),
        message: "This bound admitted the brand, so it now admits the newtype too.",
        fix: "Check that the generic code means to work on newtypes."
      }
      return {
        ...replace(fileOf(bound), bound, ts.isArrayTypeNode(bound.parent) ? code`(${union})` : union, review),
        variant
      }
    })
  if (ts.isParenthesizedTypeNode(bound)) return widenings(context, bound.type, given)
  const element = elementOf(bound)
  if (element) return widenings(context, element, given.getNumberIndexType())
  return (ts.isTypeLiteralNode(bound) ? bound.members.filter(ts.isPropertySignature) : []).flatMap(({ name, type }) =>
    type ? widenings(context, type, types.property(given, name.getText())) : []
  )
}

/** The same in every revision. */
export const boundId = (parameter: ts.TypeParameterDeclaration): string =>
  `${fileOf(parameter)} ${declarationAround(parameter)?.name.text} ${parameter.name.text}`

/** The ids of the widened bounds that `node` lies under. */
export function widenedAround(node: ts.Node | undefined): Array<string> {
  const own = (node as ts.SignatureDeclaration | undefined)?.typeParameters ?? []
  const widened = own.filter(({ constraint }) => /\bNewtypeOf</.test(constraint?.getText() ?? ""))
  return node ? [...widened.map(boundId), ...widenedAround(node.parent)] : []
}

function widen(context: Context, parameter: ts.TypeParameterDeclaration, given: ts.Type | undefined): Array<Fix> {
  const mayWiden = context.mayWiden(parameter) && !mentionsOf(parameter, parameter.parent).some(isKeyPosition)
  return parameter.constraint && mayWiden ? widenings(context, parameter.constraint, given) : []
}

function typeParametersOf({ types: { checker } }: Context, user: ts.Node): ReadonlyArray<ts.TypeParameterDeclaration> {
  const name = ts.isTypeReferenceNode(user) ? user.typeName : ts.isExpressionWithTypeArguments(user) && user.expression
  const declarations = name
    ? (resolvedSymbolAt(checker, name)?.declarations ?? [])
    : ts.isCallOrNewExpression(user)
      ? [checker.getResolvedSignature(user)?.declaration]
      : []
  const owners = declarations.map((each) => (each && ts.isConstructorDeclaration(each) ? each.parent : each))
  const own = owners.map((each) => (each as ts.SignatureDeclaration | undefined)?.typeParameters).find(Boolean)
  // A class without a constructor has no signature of its own.
  const made =
    ts.isNewExpression(user) && !own ? resolvedSymbolAt(checker, user.expression)?.valueDeclaration : undefined
  return own ?? (made && ts.isClassLike(made) ? made.typeParameters : undefined) ?? []
}

/** `Repo<Isbn>`, and `nextId<BookId>()`. */
export const typeArgument: Rule = (node, context) => {
  const { types, hasError } = context
  const index = ts.isTypeNode(node)
    ? ((node.parent as ts.NodeWithTypeArguments).typeArguments?.indexOf(node) ?? -1)
    : -1
  if (index < 0 || !ts.isTypeNode(node)) return undefined
  const isRejected = hasError(node, UNSATISFIED_CONSTRAINT)
  if (!isRejected && !types.newtypeAt(node)) return undefined
  const parameter = typeParametersOf(context, node.parent)[index]
  // The intrinsic types and mapped types aside, only the compiler can judge a bound that is generic itself.
  const bound = parameter?.constraint && types.at(parameter.constraint)
  const isPlain = bound !== undefined && isPrimitive(bound)
  if (!isRejected && (!isPlain || types.fits(types.at(node), bound))) return undefined
  const fixes = parameter ? widen(context, parameter, types.at(node)) : []
  const admitsCarrier =
    !bound || types.bare(types.at(node)).every((each) => types.possible(bound).some((own) => types.fits(each, own)))
  return fixes.length === 0 && admitsCarrier ? keyType(context, node) : fixes
}

/** Not the `K` of `Row[K]`, or one that a conditional type goes by. */
const isInferredFrom = (mention: ts.Node): boolean =>
  !ts.findAncestor(mention, (each) =>
    ts.isParameter(each) ? "quit" : ts.isConditionalTypeNode(each) || ts.isIndexedAccessTypeNode(each)
  )

/** `index(isbn)`, where `K` was inferred to be the brand, and shows in the result or in other arguments. */
export const inferredArgument: Rule = (node, context) => {
  if (!ts.isCallOrNewExpression(node) || node.typeArguments) return undefined
  const { types } = context
  const rejected = node.arguments?.filter((argument) => context.hasErrorWithin(argument)) ?? []
  const signature = rejected.length > 0 ? types.checker.getResolvedSignature(node)?.getDeclaration() : undefined
  if (!signature) return undefined
  const carriesOn = (parameter: ts.TypeParameterDeclaration): boolean =>
    !signature.type ||
    [...signature.parameters, signature.type].flatMap((each) => mentionsOf(parameter, each)).length > 1
  const bounded = typeParametersOf(context, node).filter((each) => each.constraint && carriesOn(each))
  return rejected.flatMap((argument) => {
    const { type: written, dotDotDotToken } =
      signature.parameters[node.arguments?.indexOf(argument) ?? 0] ?? signature.parameters.at(-1) ?? {}
    const parameter = written && bounded.find((each) => mentionsOf(each, written).some(isInferredFrom))
    if (!written || !parameter?.constraint) return []
    const [type, expected] = [types.at(argument), types.checker.getContextualType(argument)]
    const isItself = (each: ts.Node | undefined): boolean => each?.getText() === parameter.name.text
    const given = isItself(dotDotDotToken ? elementOf(written) : written)
      ? type
      : isItself(elementOf(written))
        ? type.getNumberIndexType()
        : expected && types.leakBetween(type, expected)?.type
    const fixes = widen(context, parameter, given)
    if (fixes.length > 0 || !given || !isPrimitive(types.at(parameter.constraint))) return fixes
    const value = ts.isArrowFunction(argument) && !ts.isBlock(argument.body) ? argument.body : argument
    return types.fits(given, types.at(parameter.constraint)) ? [] : asKey(context, value)
  })
}

/** `Id<string>` stood for every `Id`. Effect's newtypes are invariant in their key, so now it would stand for none. */
export const family: Rule = (node, { types, file, hasEffect }) => {
  if (!hasEffect || !ts.isTypeReferenceNode(node) || /\bNewtype(Of)?$/.test(node.typeName.getText())) return undefined
  if (!node.typeArguments?.some(({ kind }) => kind === ts.SyntaxKind.StringKeyword)) return undefined
  const newtype = types.asNewtype(types.at(node))
  const carrier = newtype && newtype.key === undefined ? types.plainText(types.possible(newtype.carrier)) : undefined
  const isOpen = !node.typeArguments.some((each) => types.at(each).isTypeParameter())
  return carrier !== undefined && isOpen
    ? replace(file, node, code`SchemaCompat.NewtypeOf<${verbatim(carrier)}>`)
    : undefined
}

/** Unwrapping the value's parts would change its type, which `satisfies` is there to keep. */
export const satisfied: Rule = (node, context) => {
  if (!ts.isSatisfiesExpression(node) || /\bOrNewtypes</.test(node.type.getText())) return undefined
  const { types, file } = context
  const leaked = types.leakBetween(types.at(node.expression), types.at(node.type))
  return leaked && replace(file, node.type, code`SchemaCompat.OrNewtypes<${holeOf(node.type)}>`)
}
