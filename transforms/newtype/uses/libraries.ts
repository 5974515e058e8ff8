// What ts-brand and type-fest derive from a brand. Given a newtype, they fail or turn into `any`.
import { ts } from "ts-morph"
import { code, hole, type Part } from "../../../src/apply/code.js"
import { holeOf, libraryNameOf } from "../compiler/syntax.js"
import { replace } from "../output/fix.js"
import type { Rule } from "./context.js"

const derivedTypes: Readonly<Record<string, (newtype: Part) => Part>> = {
  "ts-brand BaseOf": (newtype) => code`SchemaCompat.CarrierOf<${newtype}>`,
  "ts-brand Brander": (newtype) => code`ReturnType<typeof SchemaCompat.brander<${newtype}>>`,
  "type-fest UnwrapOpaque": (newtype) => code`SchemaCompat.BareCarrierOf<${newtype}>`,
  "type-fest UnwrapTagged": (newtype) => code`SchemaCompat.BareCarrierOf<${newtype}>`
}

const functions: Readonly<Record<string, string>> = {
  "ts-brand make": "SchemaCompat.brander",
  "ts-brand identity": "SchemaCompat.wrap"
}

const derivedType: Rule = (node, { types, file }) => {
  const [argument] = ts.isTypeReferenceNode(node) ? (node.typeArguments ?? []) : []
  if (!argument || !ts.isTypeReferenceNode(node) || !types.newtypeAt(argument)) return undefined
  const derive = derivedTypes[libraryNameOf(types.checker, node.typeName)]
  return derive && replace(file, node, derive(holeOf(argument)))
}

/** The type that a constructor is for: `make<Isbn>()`, or `const Isbn: Brander<Isbn> = make()`. */
function constructedBy(node: ts.Expression): ts.TypeNode | undefined {
  const declared = ts.isVariableDeclaration(node.parent) && node.parent.initializer === node && node.parent.type
  const holder = ts.isCallExpression(node) && node.typeArguments ? node : declared
  return holder ? (holder as ts.NodeWithTypeArguments).typeArguments?.[0] : undefined
}

const constructor: Rule = (node, { types, file }) => {
  if (!ts.isCallExpression(node) && !ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined
  const made = constructedBy(node)
  const callee = ts.isCallExpression(node) ? node.expression : node
  const helper = made && types.newtypeAt(made) && functions[libraryNameOf(types.checker, callee)]
  return helper ? replace(file, node, [helper, hole({ start: callee.end, end: node.end })]) : undefined
}

export const libraryRules: ReadonlyArray<Rule> = [derivedType, constructor]
