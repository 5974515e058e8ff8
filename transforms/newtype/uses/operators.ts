// Uses as an operand: arithmetic, comparisons, `typeof` and tests for truth.
import { ts } from "ts-morph"
import { code, verbatim } from "../../../src/apply/code.js"
import { asArgument, hasModifier, holeOf, withoutParentheses } from "../compiler/syntax.js"
import { isNullish, isPrimitive, isUntyped, type Newtype } from "../compiler/types.js"
import { replace } from "../output/fix.js"
import { type Context, leak, type Rule, unwrap, unwrapped } from "./context.js"

const ARITHMETIC = /^([-*/%&|^]|\*\*|<<|>>>?)=?$/
const EQUALITY = /^[=!]==?$/
const IN_ARITHMETIC = "in arithmetic"
const IN_COMPARISON = "in a comparison"

/** How often each side must be unwrapped before the two can be equal. */
function unwrappingsToCompare({ types }: Context, left: ts.Type, right: ts.Type): [number, number] {
  const [lefts = [], rights = []] = [left, right].map((type) =>
    types.layersOf(type).map((layer) => layer.filter((member) => !isNullish(member)))
  )
  const overlap = (a: ReadonlyArray<ts.Type>, b: ReadonlyArray<ts.Type>): boolean =>
    a.some((one) => b.some((other) => types.fits(one, other) || types.fits(other, one)))
  const pairs = lefts.flatMap((a, i) =>
    rights.flatMap((b, j): Array<[number, number]> => (overlap(a, b) ? [[i, j]] : []))
  )
  return pairs.sort(([a, b], [c, d]) => a + b - c - d)[0] ?? [0, 0]
}

const binary: Rule = (node, context) => {
  if (!ts.isBinaryExpression(node)) return undefined
  const { types } = context
  const { left, right } = node
  if (!types.newtypeAt(right) && !types.newtypeAt(left)) return undefined
  const operator = node.operatorToken.getText()
  const both = (how: string): ReturnType<Rule> => [
    ...(/[^<>]=$|[<>]{2}=$/.test(operator) ? [] : unwrap(context, left, how)),
    ...unwrap(context, right, how)
  ]
  const isText = (side: ts.Node): boolean =>
    isUntyped(types.at(side)) || types.fits(types.at(side), types.checker.getStringType())
  if (ARITHMETIC.test(operator)) return both(IN_ARITHMETIC)
  if (operator === "+" || operator === "+=")
    return isText(left) || isText(right) ? undefined : both("as an operand of +")
  if (operator === "in") return both("as a key")
  if (/^[<>]=?$/.test(operator)) {
    const isAlike = types.at(left) === types.at(right) && !context.hasError(node)
    return isAlike ? undefined : both(IN_COMPARISON)
  }
  if (!EQUALITY.test(operator)) return undefined
  const [leftTimes, rightTimes] = unwrappingsToCompare(context, types.at(left), types.at(right))
  return [...unwrap(context, left, IN_COMPARISON, leftTimes), ...unwrap(context, right, IN_COMPARISON, rightTimes)]
}

const switchStatement: Rule = (node, context) => {
  if (!ts.isSwitchStatement(node)) return undefined
  const { types } = context
  const subject = types.at(node.expression)
  const cases = node.caseBlock.clauses.filter(ts.isCaseClause).map(({ expression }) => expression)
  const needs = cases.map((each) => unwrappingsToCompare(context, subject, types.at(each)))
  const times = Math.max(0, ...needs.map(([own]) => own))
  return times > 0
    ? unwrap(context, node.expression, IN_COMPARISON, times)
    : cases.flatMap((each, index) => unwrap(context, each, IN_COMPARISON, needs[index]?.[1]))
}

const isSafeToRepeat = (node: ts.Node): boolean =>
  ts.isIdentifier(node) ||
  node.kind === ts.SyntaxKind.ThisKeyword ||
  (ts.isPropertyAccessExpression(node) && isSafeToRepeat(node.expression))

const unary: Rule = (node, context) => {
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return undefined
  const { types, file } = context
  const { operand, parent } = node
  const operator = ts.tokenToString(node.operator) ?? ""
  const type = types.at(operand)
  const newtype = types.newtypeIn(type)
  const isBigInt = types.bare(type).some(({ flags }) => flags & ts.TypeFlags.BigIntLike)
  // The negation of an object is typed as a number.
  if (operator === "-" || operator === "~") return isBigInt ? unwrap(context, operand, IN_ARITHMETIC) : undefined
  if (!newtype || operator.length < 2 || !isSafeToRepeat(operand)) return undefined
  const isDiscarded = ts.isExpressionStatement(parent) || (ts.isForStatement(parent) && parent.incrementor === node)
  if (!isDiscarded && ts.isPostfixUnaryExpression(node)) return undefined
  const target = verbatim(operand.getText())
  const assignment = code`${target} = SchemaCompat.wrap(${unwrapped(context, target, type)} ${operator[0] ?? ""} ${isBigInt ? "1n" : "1"})`
  return replace(file, node, isDiscarded ? assignment : code`(${assignment})`, leak(context, newtype, IN_ARITHMETIC))
}

/** One of our newtypes whose values are primitives at run time, where the compiler sees objects. */
export function disguisedPrimitiveAt({ types }: Context, node: ts.Node): Newtype | undefined {
  const newtype = types.newtypeAt(node)
  return newtype && types.bare(newtype.type).every(isPrimitive) ? newtype : undefined
}

/** For `typeof x === "string"` and the like, where `x` may be one of our newtypes. */
export function misleadingTypeofAt(
  context: Context,
  node: ts.Node
): { readonly operand: ts.Expression; readonly name: ts.Node; readonly newtype: Newtype } | undefined {
  if (!ts.isBinaryExpression(node) || !EQUALITY.test(node.operatorToken.getText())) return undefined
  const sides = [node.left, node.right].map(withoutParentheses)
  const [operand, name] = [sides.find(ts.isTypeOfExpression)?.expression, sides.find(ts.isStringLiteralLike)]
  const newtype = operand && disguisedPrimitiveAt(context, operand)
  return operand && name && newtype && !/^(undefined|function)$/.test(name.text)
    ? { operand, name, newtype }
    : undefined
}

/** Only `typeof` can read a global that is declared and does not exist. */
function isAmbient({ types }: Context, node: ts.Node): boolean {
  const declaration = ts.isIdentifier(node) ? types.checker.getSymbolAtLocation(node)?.valueDeclaration : undefined
  return (
    declaration !== undefined &&
    (declaration.getSourceFile().isDeclarationFile ||
      ts.findAncestor(declaration, (each) => hasModifier(each, ts.SyntaxKind.DeclareKeyword)) !== undefined)
  )
}

export const typeofTest: Rule = (node, context) => {
  const test = misleadingTypeofAt(context, node)
  if (!test || !ts.isBinaryExpression(node) || isAmbient(context, test.operand)) return undefined
  const { operand, name, newtype } = test
  const isAlone = context.types.possible(context.types.at(operand)).length === 1
  if (isAlone) return unwrap(context, operand, "for `typeof`, which would narrow the newtype to `never`")
  const negation = node.operatorToken.getText().startsWith("!") ? "!" : ""
  return replace(context.file, node, code`${negation}SchemaCompat.hasTypeof(${asArgument(operand)}, ${holeOf(name)})`, {
    api: context.nameOf(newtype),
    message: "`typeof` would narrow the newtype as if it were an object, so the same test is now made by `hasTypeof`.",
    fix: "Check that the branches mean to tell the newtype apart by its carrier."
  })
}

function testedBy(node: ts.Node): ts.Node | undefined {
  if (ts.isIfStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node)) return node.expression
  if (ts.isConditionalExpression(node)) return node.condition
  return ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken ? node.operand : undefined
}

/** With `undefined` among the types, the test is there to narrow, and it still does. */
const truthTest: Rule = (node, context) => {
  const tested = testedBy(node)
  const isAlone = tested && disguisedPrimitiveAt(context, tested) && !context.types.at(tested).isUnion()
  return isAlone ? unwrap(context, tested, "for a truth test, which would narrow the newtype to `never`") : undefined
}

export const operatorRules: ReadonlyArray<Rule> = [binary, switchStatement, unary, truthTest]
