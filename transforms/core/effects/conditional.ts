// `Effect.if` as a conditional expression.
import {
  asValue,
  bagValues,
  code,
  type Node,
  objectLiteral,
  parentOf,
  type Part,
  type PlainRule,
  propertyOf,
  receiver,
  soleResultOf,
  type Use,
  valueOf
} from "../../../src/kit/index.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { appliedOf, edited, passedOn } from "../streaming/calls.js"
import { stageOf } from "../streaming/pipes.js"
import { bare, freshName } from "../streaming/template.js"
import { isOnly, kindsOf, kindsOfType, subjectTypeOf } from "./kinds.js"
import { loosely } from "./rows.js"

/** The two Effects that the handlers of `Effect.if` give, and whether a union of them needs no help. */
function branchesIn(options: Node | undefined): { readonly parts: Array<Part>; readonly isAlike: boolean } | undefined {
  const bag = objectLiteral(options)
  const handlers = ["onTrue", "onFalse"].map((key) => bag && propertyOf(bag, key)).map((each) => each && valueOf(each))
  const [first, second] = handlers.map((handler) => handler && soleResultOf(handler))
  if (first && second) {
    const [one, other] = [first, second].map((branch) => knownTypeOf(branch)?.text())
    return { parts: [bare(first), bare(second)], isAlike: one !== undefined && one === other }
  }
  const [onTrue, onFalse] = handlers
  const callees =
    onTrue && onFalse
      ? [onTrue, onFalse].map((each) => (each.type === "ObjectMethod" ? code`(${asValue(each)})` : receiver(each)))
      : bagValues(options, ["onTrue", "onFalse"])
  return callees && { parts: callees.map((callee) => code`${callee}()`), isAlike: false }
}

const IF = "condition ? onTrue() : onFalse()"

function rewrite(use: Use): Part | undefined {
  const applied = appliedOf(use, 2)
  const branches = branchesIn(applied?.args[0])
  if (!applied || !branches) return passedOn(use, IF)
  const { subject } = applied
  const previous = subject ?? stageOf(use.node)?.previous
  const kinds = subject
    ? kindsOf(subject)
    : (kindsOfType(subjectTypeOf(use.node, undefined)) ?? (previous && kindsOf(previous)))
  if (!kinds || !(isOnly(kinds, "plain") || isOnly(kinds, "effect", "option", "either"))) {
    return use.manual({
      message: "v4 lacks `Effect.if`, and it is not known whether this condition is a boolean or an Effect.",
      fix: `Write \`${IF}\`, inside \`Effect.flatMap\` for an Effect.`
    })
  }
  const [onTrue = "", onFalse = ""] = branches.parts
  const choice = (test: Part): Part => code`${test} ? ${onTrue} : ${onFalse}`
  const unified = (test: Part): Part => (branches.isAlike ? choice(test) : code`Unify.unify(${choice(test)})`)
  const name = freshName("holds", use.node)
  const callback = code`(${name}) => ${unified(name)}`
  if (!isOnly(kinds, "plain")) return edited(use, "Effect.flatMap", [[applied.args[0] as Node, callback]])
  if (!subject) return loosely(use.node, callback)
  const test = /^(Conditional|Assignment|Yield)Expression$/.test(subject.type) ? code`(${subject})` : subject
  if (parentOf(use.node)?.type === "YieldExpression") return code`(${choice(test)})`
  return branches.isAlike ? loosely(use.node, choice(test)) : unified(test)
}

export const conditional: PlainRule = {
  becomes: `\`${IF}\`, inside \`Effect.flatMap\` if the condition is an Effect`,
  rewrite
}
