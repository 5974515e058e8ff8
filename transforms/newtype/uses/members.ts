// Uses that look inside a value: members, keys, calls, spreads and destructuring.
import { ts } from "ts-morph"
import { code } from "../../../src/apply/code.js"
import { holeOf, nodesIn, withoutParentheses } from "../compiler/syntax.js"
import type { Newtype } from "../compiler/types.js"
import { type Fix, replace } from "../output/fix.js"
import { type Context, type Rule, unwrap, unwrapDeep } from "./context.js"
import { asKey } from "./keys.js"

type Link = ts.PropertyAccessExpression | ts.ElementAccessExpression | ts.CallExpression

/** A call around `a?.id` ends the optional chain, so what follows must start a new one. */
function unwrapReceiver(context: Context, link: Link, how: string): Array<Fix> {
  const fixes = unwrap(context, link.expression, how)
  if (fixes.length === 0 || !ts.isOptionalChain(link) || link.questionDotToken) return fixes
  const token = link.getChildren()[1] as ts.Node
  return [...fixes, replace(context.file, token, token.getText() === "." ? "?." : `?.${token.getText()}`)]
}

const member: Rule = (node, context) => {
  if (!ts.isPropertyAccessExpression(node)) return undefined
  const { types } = context
  const receiver = types.at(node.expression)
  if (!types.newtypeIn(receiver)) return undefined
  const isPhantom = types
    .present(receiver)
    .every((each) => each.getProperties().some(({ name }) => name === node.name.text))
  const isPlainToString =
    node.name.text === "toString" && ts.isCallExpression(node.parent) && node.parent.arguments.length === 0
  return isPhantom || isPlainToString ? undefined : unwrapReceiver(context, node, "for one of its members")
}

const element: Rule = (node, context) => {
  if (!ts.isElementAccessExpression(node)) return undefined
  const { types } = context
  const receiver = unwrapReceiver(context, node, "for one of its members")
  if (!types.newtypeAt(node.argumentExpression)) return receiver
  const keys = types
    .bare(types.at(node.expression))
    .flatMap((each) => types.checker.getIndexInfosOfType(each))
    .flatMap(({ keyType }) => types.keysIn(keyType))
  const keyed = keys.length > 0 ? asKey(context, node.argumentExpression, keys) : []
  return [...receiver, ...(keyed.length > 0 ? keyed : unwrap(context, node.argumentExpression, "as a key"))]
}

const isMember = (node: ts.Node): boolean => ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)

/** Not a method, which would lose its `this`. */
const callee: Rule = (node, context) =>
  ts.isCallExpression(node) && !isMember(withoutParentheses(node.expression))
    ? unwrapReceiver(context, node, "to be called")
    : undefined

const computedKey: Rule = (node, context) =>
  ts.isComputedPropertyName(node) ? unwrap(context, node.expression, "as a key") : undefined

const iteration: Rule = (node, context) => {
  const iterates =
    ts.isSpreadElement(node) ||
    ts.isForOfStatement(node) ||
    ts.isForInStatement(node) ||
    (ts.isYieldExpression(node) && node.asteriskToken)
  const fixes = iterates && node.expression ? unwrap(context, node.expression, "to be iterated") : []
  if (fixes.length > 0 || !ts.isForOfStatement(node) || !ts.isVariableDeclarationList(node.initializer)) return fixes
  const newtype = node.initializer.declarations.map(({ name }) => destructured(context, name)).find(Boolean)
  return newtype && unwrapDeep(context, node.expression, newtype)
}

/** A spread kept the brand, so the new object is wrapped again where the newtype is expected. */
const objectSpread: Rule = (node, context) => {
  if (ts.isJsxSpreadAttribute(node)) return unwrap(context, node.expression, "to be spread")
  if (!ts.isObjectLiteralExpression(node)) return undefined
  const { types, file } = context
  const fixes = node.properties
    .filter(ts.isSpreadAssignment)
    .flatMap(({ expression }) => unwrap(context, expression, "to be spread"))
  const expected =
    fixes.length > 0 && !ts.isAssertionExpression(node.parent) ? types.checker.getContextualType(node) : undefined
  if (!expected || !types.newtypeIn(expected)) return fixes
  const whole = ts.isParenthesizedExpression(node.parent) ? node.parent : node
  return [replace(file, whole, code`SchemaCompat.wrap(${holeOf(node)})`), ...fixes]
}

/** One of our newtypes that a pattern, or a pattern in it, takes apart. */
const destructured = ({ types }: Context, name: ts.Node): Newtype | undefined =>
  nodesIn(name)
    .filter((each) => ts.isObjectBindingPattern(each) || ts.isArrayBindingPattern(each))
    .map((pattern) => types.newtypeIn(types.at(pattern)))
    .find(Boolean)

const destructuring: Rule = (node, context) => {
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    const isPattern = ts.isObjectLiteralExpression(node.left) || ts.isArrayLiteralExpression(node.left)
    return isPattern ? unwrap(context, node.right, "to be destructured") : undefined
  }
  if (!ts.isVariableDeclaration(node) || ts.isIdentifier(node.name) || !node.initializer || node.type) return undefined
  const fixes = unwrap(context, node.initializer, "to be destructured")
  const nested = fixes.length > 0 ? undefined : destructured(context, node.name)
  return nested ? unwrapDeep(context, node.initializer, nested) : fixes
}

export const memberRules: ReadonlyArray<Rule> = [
  member,
  element,
  callee,
  computedKey,
  iteration,
  objectSpread,
  destructuring
]
