// Where only a string or a number will do, the type is `string & UserId`: `string` alone would admit any other.
import { ts } from "ts-morph"
import { code, reference, verbatim } from "../../../src/apply/code.js"
import { asArgument, holeOf } from "../compiler/syntax.js"
import { isNullish, isPrimitive } from "../compiler/types.js"
import { type Fix, replace } from "../output/fix.js"
import { flavourOf } from "../output/flavours.js"
import { type Context, leak, replaceValue, type Rule, unwrapped } from "./context.js"

export function isKeyPosition(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isParameter(parent)) return ts.isIndexSignatureDeclaration(parent.parent)
  if (ts.isTypeParameterDeclaration(parent)) return ts.isMappedTypeNode(parent.parent)
  if (ts.isTypeReferenceNode(parent))
    return parent.typeName.getText() === "Record" && parent.typeArguments?.[0] === node
  return ts.isTemplateLiteralTypeSpan(parent) || (ts.isIndexedAccessTypeNode(parent) && parent.indexType === node)
}

export function keyType(context: Context, node: ts.TypeNode): Array<Fix> {
  if (ts.isUnionTypeNode(node)) return node.types.flatMap((member) => keyType(context, member))
  const { types, file, nameOf } = context
  const newtype = types.newtypeAt(node)
  if (!newtype || ts.isIntersectionTypeNode(node)) return []
  const plain = types.plainText(types.bare(types.at(node)))
  const carrier =
    plain !== undefined && /^\w+$/.test(plain)
      ? verbatim(plain)
      : code`SchemaCompat.BareCarrierOf<${verbatim(node.getText())}>`
  const review = {
    api: nameOf(newtype),
    message:
      "This type cannot take a newtype alone, so it has the carrier too. What comes out of it is usable as either.",
    fix: "Where it is the key of a record, a `Map` keyed by the newtype needs no carrier."
  }
  return [replace(file, node, code`${carrier} & ${holeOf(node)}`, review)]
}

/** Whether an intersection is of the kind that `keyType` writes. */
export const isKeyType = ({ types: [first], parent }: ts.IntersectionTypeNode): boolean =>
  !ts.isTypeAliasDeclaration(parent) &&
  /^(string|number|bigint|symbol|boolean)$|\bBareCarrierOf</.test(first?.getText() ?? "")

/** With `wanted`, only if the value is one of those newtypes, or is nested around one. */
export function asKey(context: Context, node: ts.Node, wanted?: ReadonlyArray<ts.Type>): Array<Fix> {
  const { types } = context
  const newtype = types.newtypeAt(node)
  if (!newtype || (ts.isCallExpression(node) && node.expression.getText().endsWith(".asKey"))) return []
  const isWanted = (member: ts.Type): boolean =>
    isNullish(member) || isPrimitive(member) || (wanted?.some((each) => types.fits(member, each)) ?? true)
  const times = types
    .layersOf(types.at(node))
    .slice(0, -1)
    .findIndex((layer) => layer.every(isWanted))
  if (times < 0) return []
  const value = unwrapped(context, asArgument(node), types.at(node), times)
  return [replaceValue(context, node, code`SchemaCompat.asKey(${value})`)]
}

export const keyPosition: Rule = (node, context) =>
  ts.isTypeNode(node) && isKeyPosition(node) ? keyType(context, node) : undefined

/** A template that must be of a template literal type. */
export const template: Rule = (node, context) => {
  const { types } = context
  const expected = ts.isTemplateExpression(node) ? types.checker.getContextualType(node) : undefined
  if (!expected || !ts.isTemplateExpression(node) || types.fits(types.at(node), expected)) return undefined
  return node.templateSpans.flatMap(({ expression }) => asKey(context, expression))
}

/** The key of `Schema.Record` and its like. zod 3 would take it for the value's schema, without an error. */
export const recordKey: Rule = (node, context) => {
  const [key, value] = ts.isCallExpression(node) ? node.arguments : []
  if (!key || !value || !ts.isCallExpression(node)) return undefined
  const callee = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression
  const { types, file } = context
  const newtype = ts.isIdentifier(callee) && /record$/i.test(callee.text) ? types.decodedBy(types.at(key)) : undefined
  if (!newtype) return undefined
  const flavour = flavourOf(types, types.at(key)) ?? "SchemaCompat"
  const isText = types.plainText(types.bare(newtype.type)) === "string"
  if (!isText && flavour === "ValibotNewtype") return undefined
  const helper = reference(`${flavour}.${isText ? "keySchema" : "carrierSchema"}`)
  return replace(file, key, code`${helper}(${holeOf(key)})`, isText ? undefined : leak(context, newtype, "as a schema"))
}
