// Types that need the carrier: keys, template literal types, constraints and guards.
import { ts } from "ts-morph"
import { code, type Part, verbatim } from "../../../src/apply/code.js"
import { holeOf } from "../compiler/syntax.js"
import type { Types } from "../compiler/types.js"
import { replace } from "../output/fix.js"
import type { Rule } from "./context.js"

const UNSATISFIED_CONSTRAINT = 2344
const PREDICATE_NOT_ASSIGNABLE = 2677

function carrierType(types: Types, node: ts.TypeNode): Part {
  const plain = types.plainText(types.bare(types.at(node)))
  return plain !== undefined && !plain.includes('"') ? verbatim(plain) : code`SchemaCompat.Unwrapped<${holeOf(node)}>`
}

function isKeyOrTemplatePart(node: ts.TypeNode): boolean {
  const { parent } = node
  if (ts.isParameter(parent)) return ts.isIndexSignatureDeclaration(parent.parent)
  if (ts.isTypeParameterDeclaration(parent)) return ts.isMappedTypeNode(parent.parent)
  return ts.isTemplateLiteralTypeSpan(parent) || (ts.isIndexedAccessTypeNode(parent) && parent.indexType === node)
}

const keyOrConstraint: Rule = (node, { types, file, hasError, nameOf }) => {
  if (!ts.isTypeNode(node) || !(isKeyOrTemplatePart(node) || hasError(node, UNSATISFIED_CONSTRAINT))) return undefined
  const newtype = types.newtypeIn(types.at(node))
  return (
    newtype &&
    replace(file, node, carrierType(types, node), {
      api: nameOf(newtype),
      message: "This type cannot take a newtype, so it now has the carrier, and accepts any value of it.",
      fix: "Where it is the key of a record, a `Map` keyed by the newtype keeps other values out."
    })
  )
}

/** Taking `unknown` instead would break the guard's body, and narrow a string to the same intersection. */
const guard: Rule = (node, { types, file, hasError, nameOf }) => {
  if (!ts.isTypePredicateNode(node) || !node.type || !hasError(node.type, PREDICATE_NOT_ASSIGNABLE)) return undefined
  const narrowed = types.at(node.type)
  const newtype = types.newtypeWithin(narrowed)
  const name = node.parameterName.getText()
  if (!newtype || ts.isIntersectionTypeNode(node.type)) return undefined
  const plain = types.plainText(types.bare(narrowed))
  const carrier = verbatim(plain === undefined || plain.includes("|") ? `typeof ${name}` : plain)
  const guarded = ts.isUnionTypeNode(node.type) ? code`(${holeOf(node.type)})` : holeOf(node.type)
  return replace(file, node.type, code`${carrier} & ${guarded}`, {
    api: nameOf(newtype),
    message: "A guard can only add to its argument's type, so a value that passes it is still usable as the carrier.",
    fix: "Assign it to a variable of the newtype after the guard, or return the newtype from a parsing function."
  })
}

export const typeRules: ReadonlyArray<Rule> = [keyOrConstraint, guard]
