// Values that go where the carrier is expected: arguments, assignments, returns, properties and attributes.
import { ts } from "ts-morph"
import { code, reference } from "../../../src/apply/code.js"
import { holeOf } from "../compiler/syntax.js"
import { isNullish, isPrimitive, isUntyped, type Newtype } from "../compiler/types.js"
import { type Fix, replace } from "../output/fix.js"
import { flavourOf } from "../output/flavours.js"
import { narrowingCast } from "./casts.js"
import { rebranded } from "./constructors.js"
import { type Context, leak, replaceValue, type Rule, unwrap, unwrapDeep } from "./context.js"
import { asKey, template } from "./keys.js"

const WRONG_THIS = 2684
const CONTAINERS = ["Option", "Result", "Effect", "Stream", "Chunk"]
const AS_A_VALUE = "where the carrier is expected"

/** Other expressions, such as `a ? b : c` and literals, hand what is expected of them on to their parts. */
const yieldsOwnValue = (node: ts.Node): node is ts.Expression =>
  (ts.isIdentifier(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isCallExpression(node) ||
    ts.isNewExpression(node) ||
    ts.isTaggedTemplateExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    node.kind === ts.SyntaxKind.ThisKeyword) &&
  !isNameOfParent(node) &&
  !ts.isAwaitExpression(node.parent) &&
  !ts.isNonNullExpression(node.parent) &&
  !ts.isAssertionExpression(node.parent)

const isNameOfParent = (node: ts.Node): boolean =>
  "name" in node.parent && node.parent.name === node && !ts.isShorthandPropertyAssignment(node.parent)

/** The left side of `??` and `||` never yields `null` or `undefined`. */
const hasFallback = (node: ts.Node): boolean =>
  ts.isBinaryExpression(node.parent) &&
  node.parent.left === node &&
  /^(\?\?|\|\|)$/.test(node.parent.operatorToken.getText())

/** Arguments that a generic function's result or other arguments take their type from, as in `Option.some(id)`. */
function inferredFrom({ types }: Context, call: ts.Node): Array<ts.Node> {
  if (!ts.isCallExpression(call) && !ts.isNewExpression(call)) return []
  const declaration = types.checker.getResolvedSignature(call)?.getDeclaration()
  const own = (call.typeArguments ? undefined : declaration?.typeParameters)?.map(({ name }) => name.text) ?? []
  const isInferred = (index: number): boolean =>
    own.includes(
      (declaration?.parameters[index] ?? declaration?.parameters.at(-1))?.type?.getText().replace(/\[\]$/, "") ?? ""
    )
  return call.arguments?.filter((argument, index) => isInferred(index) && types.newtypeIn(types.at(argument))) ?? []
}

/** `ids.map(takesString)`. A lambda around the function would change its identity, its `this` and its arguments. */
function adaptCallback(context: Context, node: ts.Expression, target: ts.Type): Fix | undefined {
  const { types } = context
  const [own] = types.at(node).getCallSignatures()
  const [wanted] = types.present(target).flatMap((member) => member.getCallSignatures())
  if (!own || !wanted) return undefined
  for (const index of wanted.parameters.keys()) {
    const given = wanted.getTypeParameterAtPosition(index)
    const newtype = types.leakBetween(given, own.getTypeParameterAtPosition(index))
    if (!newtype) continue
    const adapted = code`SchemaCompat.unwrapping(${holeOf(node)})`
    if (types.newtypeIn(given))
      return replaceValue(context, node, adapted, leak(context, newtype, "as a callback's argument"))
    const method = ts.isCallExpression(node.parent) ? node.parent.expression : undefined
    const list =
      method && ts.isPropertyAccessExpression(method) && !ts.isOptionalChain(method) ? method.expression : undefined
    return list && types.at(list).getNumberIndexType() === given ? unwrapDeep(context, list, newtype) : undefined
  }
  return undefined
}

/** A schema in a place that needs its carrier's: `.shape`, say. */
const schema: Rule = (node, context) => {
  const { types, hasError } = context
  const { parent } = node
  const isRead =
    ts.isPropertyAccessExpression(parent) &&
    parent.expression === node &&
    hasError(parent.name) &&
    !(ts.isCallExpression(parent.parent) && parent.parent.expression === parent)
  // zod 3's branded schema had `unwrap()`.
  const unwrapCall =
    ts.isPropertyAccessExpression(parent) &&
    parent.name.text === "unwrap" &&
    hasError(parent.name) &&
    ts.isCallExpression(parent.parent)
      ? parent.parent
      : undefined
  const newtype = isRead || unwrapCall ? types.decodedBy(types.at(node)) : undefined
  const flavour = newtype && (flavourOf(types, types.at(node)) ?? "SchemaCompat")
  if (!newtype || flavour === "ValibotNewtype") return undefined
  const carrierSchema = reference(`${flavour}.carrierSchema`)
  return replace(
    context.file,
    unwrapCall ?? node,
    code`${carrierSchema}(${holeOf(node)})`,
    leak(context, newtype, "as a schema")
  )
}

const spread: Rule = (node, context) => {
  const { types } = context
  const { parent } = node
  const isItems = ts.isSpreadElement(parent)
  if (!isItems && !ts.isSpreadAssignment(parent) && !ts.isJsxSpreadAttribute(parent)) return undefined
  const holder = isItems ? parent : (parent.parent as ts.Expression)
  const expected = types.checker.getContextualType(holder)
  const newtype = expected && types.leakBetween(types.at(holder), expected)
  return newtype && types.newtypeWithin(types.at(node)) && (isItems || types.leakBetween(types.at(node), expected))
    ? unwrapDeep(context, node, newtype)
    : undefined
}

/** In `option.pipe(Option.map(takesString))`, it is the receiver that the compiler objects to. */
function expectedOf({ types, hasError }: Context, node: ts.Expression): ts.Type | undefined {
  const call = node.parent.parent
  const self =
    hasError(node, WRONG_THIS) && ts.isCallExpression(call)
      ? types.checker.getResolvedSignature(call)?.thisParameter
      : undefined
  return self ? types.checker.getTypeOfSymbol(self) : types.checker.getContextualType(node)
}

/** Effect's containers are no plain data that a mapped type could see through, but each has a `map`. */
function unwrapContents(context: Context, node: ts.Node, newtype: Newtype): Fix | undefined {
  const { types } = context
  const members = types.present(types.at(node))
  const container = CONTAINERS.find((name) => members.every((member) => types.property(member, `~effect/${name}`)))
  if (container === undefined) return unwrapDeep(context, node, newtype)
  if (ts.isCallExpression(node) && /\.(value|unwrapDeep)$/.test(node.arguments[1]?.getText() ?? "")) return undefined
  const holdsNewtype = members.every((member) => types.typeArgumentsOf(member)[0] === newtype.type)
  const mapped = code`${reference(`${container}.map`)}(${holeOf(node)}, ${holdsNewtype ? "Newtype.value" : "SchemaCompat.unwrapDeep"})`
  return replaceValue(context, node, mapped, leak(context, newtype, "inside another value"))
}

const expected: Rule = (node, context) => {
  if (!yieldsOwnValue(node)) return undefined
  const { types } = context
  const [type, target] = [types.at(node), expectedOf(context, node)]
  if (!target || isUntyped(target) || types.fits(type, target)) return undefined
  if (types.newtypeIn(type)) {
    const fitsOrFallsBack = (member: ts.Type): boolean => isNullish(member) || types.fits(member, target)
    const times = types.layersOf(type).findIndex((layer) => layer.every(fitsOrFallsBack))
    const keyed = times < 0 ? asKey(context, node, types.keysIn(target)) : []
    if (keyed.length > 0) return keyed
    const isPlainlyWrong = times < 0 && context.hasError(node) && !hasFallback(node) && !types.newtypeIn(target)
    return times > 0 || isPlainlyWrong ? unwrap(context, node, AS_A_VALUE, times > 0 ? times : undefined) : undefined
  }
  const wanted = types.newtypeIn(target)
  const made = wanted && rebranded(context, node, wanted)
  if (made) return made
  const inside = types.leakBetween(type, target)
  if (!inside) return adaptCallback(context, node, target)
  const sources = inferredFrom(context, node)
  return sources.length > 0
    ? sources.flatMap((source) => unwrap(context, source, AS_A_VALUE))
    : unwrapContents(context, node, inside)
}

/** `same(id, "a")` used to infer the carrier for both arguments. */
const mixedArguments: Rule = (node, context) => {
  const { types } = context
  const isRaw = (argument: ts.Node): boolean => context.hasError(argument) && isPrimitive(types.at(argument))
  return ts.isCallExpression(node) && node.arguments.some(isRaw)
    ? inferredFrom(context, node).flatMap((source) => unwrap(context, source, AS_A_VALUE))
    : undefined
}

/** What is expected of an expression is only reliable once all inside it is right, so these run innermost first. */
export const expectationRules: ReadonlyArray<Rule> = [narrowingCast, schema, spread, template, expected, mixedArguments]
