// What compiles and is wrong, or may be, once every error is gone.
import { ts } from "ts-morph"
import type { Advice } from "../../../src/rules/transform.js"
import { nodesIn, resolvedSymbolAt } from "../compiler/syntax.js"
import { isPrimitive, type Newtype, partsOf } from "../compiler/types.js"
import type { Remark } from "../output/fix.js"
import type { Context } from "./context.js"
import { isKeyType } from "./keys.js"
import { disguisedPrimitiveAt, misleadingTypeofAt } from "./operators.js"

interface Hazard extends Advice {
  readonly find: (node: ts.Node, context: Context) => Newtype | undefined
}

/** The types that a conditional type, written here or named here, is applied to. */
function testedTypesAt(node: ts.Node, { types }: Context): ReadonlyArray<ts.TypeNode> {
  if (ts.isConditionalTypeNode(node)) return [node.checkType]
  if (!ts.isTypeReferenceNode(node) || !node.typeArguments?.some((each) => types.newtypeIn(types.at(each)))) return []
  const alias = resolvedSymbolAt(types.checker, node.typeName)?.declarations?.find(ts.isTypeAliasDeclaration)
  const isConditional = alias !== undefined && ts.isConditionalTypeNode(alias.type)
  return isConditional && !/\bNewtype</.test(alias.getText()) ? node.typeArguments : []
}

const toReview: ReadonlyArray<Hazard> = [
  {
    message: "A conditional type that asks for the carrier now takes its other branch.",
    fix: "Check what this type is now, and apply it to the carrier if it changed.",
    find: (node, context) =>
      testedTypesAt(node, context)
        .map((each) => context.types.newtypeIn(context.types.at(each)))
        .find(Boolean)
  },
  {
    message:
      "The compiler takes the newtype for an object, so `typeof` narrows it to the wrong branch, although the right one runs.",
    fix: "Apply `typeof` to the unwrapped value.",
    find: (node, context) =>
      ts.isTypeOfExpression(node) && ts.isSwitchStatement(node.parent)
        ? disguisedPrimitiveAt(context, node.expression)
        : misleadingTypeofAt(context, node)?.newtype
  },
  {
    message:
      'The compiler takes the newtype for an object, which is always truthy, so the type of this expression ignores `""` and `0`.',
    fix: "Test the unwrapped value.",
    find: (node, context) =>
      ts.isBinaryExpression(node) &&
      /^(\|\||&&)$/.test(node.operatorToken.getText()) &&
      context.types.newtypeAt(node.left) &&
      !context.types.at(node.left).isUnion()
        ? disguisedPrimitiveAt(context, node.left)
        : undefined
  },
  {
    message:
      "The compiler does not know that the newtype is an instance of its carrier, so this test narrows it to the wrong branch.",
    fix: "Test the unwrapped value.",
    find: (node, { types }) => {
      const isInstanceof = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword
      const tested = isInstanceof
        ? node.left
        : ts.isCallExpression(node) && node.expression.getText() === "Array.isArray"
          ? node.arguments[0]
          : undefined
      const newtype = tested && types.newtypeIn(types.at(tested))
      return newtype && !types.bare(newtype.type).every(isPrimitive) ? newtype : undefined
    }
  },
  {
    message: "This guard narrows a carrier to `carrier & newtype`, which is still usable as the carrier.",
    fix: "Assign the value to a variable of the newtype after the guard, or decode it instead.",
    find: (node, { types }) => {
      const [argument] = ts.isCallExpression(node) ? node.arguments : []
      if (!argument || !ts.isCallExpression(node) || !types.present(types.at(argument)).some(isPrimitive))
        return undefined
      const signature = types.checker.getResolvedSignature(node)
      const narrowed = signature && types.checker.getTypePredicateOfSignature(signature)?.type
      return (
        narrowed &&
        partsOf(narrowed)
          .map((part) => types.newtypeIn(part))
          .find(Boolean)
      )
    }
  }
]

const isDecorated = (node: ts.Node): boolean => ts.canHaveDecorators(node) && (ts.getDecorators(node) ?? []).length > 0

const blocking: ReadonlyArray<Hazard> = [
  {
    message:
      "It is intersected with another newtype or with a carrier, which compiles but is not opaque or has no values.",
    fix: "Give the combination a brand of its own on top of one of the two, then run again.",
    find: (node, { types }) => {
      if (!ts.isIntersectionTypeNode(node) || ts.isTypePredicateNode(node.parent) || isKeyType(node)) return undefined
      const parts = node.types.map((part) => types.at(part))
      const rivals = new Set(parts.filter((part) => isPrimitive(part) || types.asNewtype(part)))
      return rivals.size > 1 ? parts.map((part) => types.newtypeIn(part)).find(Boolean) : undefined
    }
  },
  {
    message: "`emitDecoratorMetadata` records this type at run time, and would record `Object` for a newtype.",
    fix: "Annotate the decorated member with the carrier, then run again.",
    find: (node, { types, options }) => {
      if (
        !options.emitDecoratorMetadata ||
        !ts.isTypeNode(node) ||
        !("type" in node.parent) ||
        node.parent.type !== node
      )
        return undefined
      const member = ts.isParameter(node.parent) ? node.parent.parent : node.parent
      const parameters = ts.isFunctionLike(member) ? member.parameters : []
      const holders = [member, ...parameters, ...(ts.isConstructorDeclaration(member) ? [member.parent] : [])]
      return holders.some(isDecorated) ? types.newtypeIn(types.at(node)) : undefined
    }
  }
]

function remarksOn(source: ts.SourceFile, context: Context, hazards: ReadonlyArray<Hazard>): Array<Remark> {
  const remarks: Array<Remark> = []
  for (const node of nodesIn(source)) {
    for (const { find, message, fix } of hazards) {
      const newtype = find(node, context)
      if (newtype)
        remarks.push({ file: context.file, offset: node.getStart(), api: context.nameOf(newtype), message, fix })
    }
  }
  return remarks
}

export const hazardsIn = (source: ts.SourceFile, context: Context): Array<Remark> =>
  remarksOn(source, context, toReview)
export const silentBreaksIn = (source: ts.SourceFile, context: Context): Array<Remark> =>
  remarksOn(source, context, blocking)
