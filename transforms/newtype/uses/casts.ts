// Casts to and from a brand, which the compiler rejects for a newtype.
import { ts } from "ts-morph"
import { code, type Part, verbatim } from "../../../src/apply/code.js"
import { asArgument, holeOf, withoutParentheses } from "../compiler/syntax.js"
import { isComputed, isUntyped } from "../compiler/types.js"
import { replace } from "../output/fix.js"
import { type Context, leak, type Rule, unwrap, unwrapDeep, unwrapped } from "./context.js"

const TYPES_DO_NOT_OVERLAP = 2352

/** A call needs none of the parentheses that `(x as T).y` did. */
function withItsParentheses(cast: ts.Node): ts.Node {
  const { parent } = cast
  const isTight =
    ts.isParenthesizedExpression(parent) && !/\n/.test(parent.getText().slice(0, cast.getStart() - parent.getStart()))
  return isTight && !ts.isNewExpression(parent.parent) ? parent : cast
}

/** Wrapping checks nothing, as the cast did not. A schema's `make` could throw. */
function wrapped({ types, hasEffect }: Context, cast: ts.AssertionExpression): Part {
  const [source, target] = [types.at(cast.expression), types.at(cast.type)]
  const [type, operand] = [holeOf(cast.type), asArgument(cast.expression)]
  if (!types.newtypeIn(target)) return code`SchemaCompat.wrapDeep<${type}>(${operand})`
  const carrier = target.isUnion() ? undefined : types.asNewtype(target)?.carrier
  const isCarrier =
    carrier !== undefined && ((!isUntyped(source) && types.fits(source, carrier)) || !types.newtypeIn(carrier))
  return hasEffect && isCarrier
    ? code`Newtype.makeIso<${type}>().set(${operand})`
    : code`SchemaCompat.wrap<${type}>(${operand})`
}

export const cast: Rule = (node, context) => {
  if (!ts.isAssertionExpression(node)) return undefined
  const { types, file } = context
  if (!context.hasError(node, TYPES_DO_NOT_OVERLAP)) {
    // A sum of newtypes has no type until they are unwrapped, and to wait for that would cost another type check.
    const isSum = isComputed(withoutParentheses(node.expression)) && context.hasErrorWithin(node.expression)
    const target = isSum ? types.at(node.type) : undefined
    const isOurs =
      target !== undefined &&
      types.asNewtype(target) &&
      types.newtypeIn(target) &&
      target.flags !== ts.TypeFlags.TypeParameter
    return isOurs ? replace(file, withItsParentheses(node), wrapped(context, node)) : undefined
  }
  const [source, target] = [types.at(node.expression), types.at(node.type)]
  const [from, to] = [types.newtypeIn(source), types.newtypeIn(target)]
  const times = types.layersOf(source).findIndex((layer) => layer.every((member) => types.fits(member, target)))
  if (from && times > 0) {
    const value = unwrapped(context, asArgument(node.expression), source, times)
    const isExact = types.layersOf(source)[times]?.length === types.possible(target).length
    if (isExact) return replace(file, withItsParentheses(node), value, leak(context, from, "through a cast"))
  }
  const bound = target.isTypeParameter()
    ? target.symbol.declarations?.find(ts.isTypeParameterDeclaration)?.constraint
    : undefined
  // Only the caller knows which newtype `T` is, so that half of the cast stays.
  if (to && !from && bound)
    return replace(
      file,
      node.expression,
      code`SchemaCompat.wrap<${verbatim(bound.getText())}>(${asArgument(node.expression)})`
    )
  if (from && !to) return unwrap(context, node.expression, "through a cast")
  const leaked = to ? undefined : types.leakBetween(source, target)
  if (leaked) return unwrapDeep(context, node.expression, leaked)
  if (to ?? types.newtypeWithin(target)) return replace(file, withItsParentheses(node), wrapped(context, node))
  const within = types.newtypeWithin(source)
  return within && unwrapDeep(context, node.expression, within)
}

const WRAPPER = /\.(wrap|wrapDeep|makeIso)$/

/** The type argument of a call that `wrapped` wrote. */
function wrappedAs({ expression, typeArguments }: ts.CallExpression): ts.TypeNode | undefined {
  const isSetter = ts.isPropertyAccessExpression(expression) && expression.name.text === "set"
  if (isSetter && ts.isCallExpression(expression.expression)) return wrappedAs(expression.expression)
  return WRAPPER.test(expression.getText()) ? typeArguments?.[0] : undefined
}

/** A cast that also narrowed, as from `string | undefined`, keeps that half: it now names the carrier. */
export const narrowingCast: Rule = (node, context) => {
  const target = ts.isCallExpression(node) ? wrappedAs(node) : undefined
  const [operand] = target && ts.isCallExpression(node) ? node.arguments : []
  if (!target || !operand) return undefined
  const { types, file } = context
  const [source, expected] = [types.at(operand), types.checker.getContextualType(operand)]
  if (!expected || isUntyped(expected) || types.fits(source, expected)) return undefined
  if (types.newtypeIn(source)) return unwrap(context, operand, "through a cast")
  const isShallow = types.newtypeIn(types.at(target)) !== undefined
  const plain = isShallow ? types.plainText(types.bare(types.at(target))) : undefined
  const carrier = plain === undefined ? code`SchemaCompat.Unwrapped<${verbatim(target.getText())}>` : verbatim(plain)
  if (ts.isAsExpression(operand) && (operand.type.getText() === plain || /\.Unwrapped</.test(operand.type.getText())))
    return undefined
  const bindsLooser =
    ts.isBinaryExpression(operand) ||
    ts.isConditionalExpression(operand) ||
    ts.isArrowFunction(operand) ||
    ts.isYieldExpression(operand)
  return replace(file, operand, code`${bindsLooser ? code`(${holeOf(operand)})` : holeOf(operand)} as ${carrier}`)
}
