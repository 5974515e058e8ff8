// Guards, whose type must fit that of their argument.
import { ts } from "ts-morph"
import { code, verbatim } from "../../../src/apply/code.js"
import { holeOf } from "../compiler/syntax.js"
import { replace } from "../output/fix.js"
import type { Rule } from "./context.js"

/** Taking `unknown` instead would break the guard's body, and narrow a string to the same intersection. */
export const guard: Rule = (node, { types, file, nameOf }) => {
  if (!ts.isTypePredicateNode(node) || !node.type || ts.isIntersectionTypeNode(node.type)) return undefined
  const narrowed = types.at(node.type)
  const name = node.parameterName.getText()
  const parameter = (node.parent as ts.SignatureDeclaration).parameters.find((each) => each.name.getText() === name)
  const newtype = parameter && !types.fits(narrowed, types.at(parameter)) ? types.newtypeWithin(narrowed) : undefined
  if (!newtype) return undefined
  const plain = types.plainText(types.bare(narrowed))
  const isPlain =
    plain !== undefined &&
    !plain.includes("|") &&
    types.bare(narrowed).every((each) => parameter && types.fits(each, types.at(parameter)))
  const carrier = verbatim(isPlain ? plain : `typeof ${name}`)
  const guarded = ts.isUnionTypeNode(node.type) ? code`(${holeOf(node.type)})` : holeOf(node.type)
  return replace(file, node.type, code`${carrier} & ${guarded}`, {
    api: nameOf(newtype),
    message: "A guard can only add to its argument's type, so a value that passes it is still usable as the carrier.",
    fix: "Assign it to a variable of the newtype after the guard, or return the newtype from a parsing function."
  })
}
