// Generic functions that make whichever brand their caller expects. Unless they were converted too, they make no newtype.
import { ts } from "ts-morph"
import { code } from "../../../src/apply/code.js"
import { asArgument, holeOf, mentionsOf, withoutParentheses } from "../compiler/syntax.js"
import type { Newtype, Types } from "../compiler/types.js"
import { markersIn } from "../declarations/markers.js"
import type { Fix } from "../output/fix.js"
import { type Context, replaceValue } from "./context.js"

const MOST_CALLS_FOLLOWED = 3

const declarationOf = ({ checker }: Types, call: ts.CallExpression): ts.SignatureDeclaration | undefined =>
  checker.getResolvedSignature(call)?.getDeclaration()

function soleResultOf(declaration: ts.SignatureDeclaration | undefined): ts.Node | undefined {
  const body = declaration && "body" in declaration ? declaration.body : undefined
  if (!body || !ts.isBlock(body)) return body
  const [only, ...more] = body.statements
  return only && more.length === 0 && ts.isReturnStatement(only) ? only.expression : undefined
}

/** The value that `node` only casts, itself or through functions that do nothing else, as `brand(value)` may. */
function castIn(types: Types, node: ts.Node, depth = 0): ts.Node {
  const inner = withoutParentheses(node)
  if (depth > 0 && ts.isAssertionExpression(inner)) return castIn(types, inner.expression, depth)
  if (!ts.isCallExpression(inner) || ts.isOptionalChain(inner) || depth >= MOST_CALLS_FOLLOWED) return inner
  const declaration = declarationOf(types, inner)
  const result = soleResultOf(declaration)
  const value = result && castIn(types, result, depth + 1)
  const [argument, ...more] = inner.arguments
  const { expression: callee } = inner
  if (value?.kind === ts.SyntaxKind.ThisKeyword && !argument && ts.isPropertyAccessExpression(callee))
    return callee.expression
  const returnsArgument = value !== undefined && value.getText() === declaration?.parameters[0]?.getText().split(":")[0]
  return returnsArgument && argument && more.length === 0 && ts.isIdentifier(callee) && !ts.isSpreadElement(argument)
    ? argument
    : inner
}

/** Whether the caller chooses what a call returns: a type parameter of its result is in none of its parameters. */
function isChosenByCaller(types: Types, call: ts.CallExpression): boolean {
  const declaration = call.typeArguments ? undefined : declarationOf(types, call)
  return (declaration?.typeParameters ?? []).some(
    (each) =>
      !declaration?.parameters.some((parameter) => mentionsOf(each, parameter).length > 0) &&
      (!declaration?.type || mentionsOf(each, declaration.type).length > 0)
  )
}

/** For a value that does not fit the newtype that is `wanted` of it. */
export function rebranded(context: Context, node: ts.Node, wanted: Newtype): Fix | undefined {
  const { types } = context
  const isOldBrand = markersIn(types, types.at(node).getNonNullableType()).some(
    ({ key, isFamily }) => isFamily || (key !== undefined && key === wanted.key)
  )
  if (!isOldBrand && !(ts.isCallExpression(node) && isChosenByCaller(types, node))) return undefined
  if (ts.isCallExpression(node) && /\.wrap(Deep)?$/.test(node.expression.getText())) return undefined
  const value = castIn(types, node)
  return replaceValue(context, node, code`SchemaCompat.wrap(${value === node ? holeOf(node) : asArgument(value)})`)
}
