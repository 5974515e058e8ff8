// Legacy rules are written with short names, `Schema.struct` to `Schema.Struct`, and both sides mean the old package:
// new code then goes through the file's own imports and barrels, which are pointed at effect afterwards.
import {
  type Code,
  defineTransform,
  inTicks,
  type Part,
  type PlainRule,
  reference,
  type Rules,
  type Sequence,
  sequence,
  type Step,
  type Transform,
  typeArgumentsOf,
  type Use
} from "../../../src/kit/index.js"
import { inOldPackage, MOVED_MODULES } from "./names.js"

const relocatedSequence = (code: Sequence): Sequence => ({ ...code, parts: code.parts.map(relocatedCode) })

function relocatedCode(code: Code): Code {
  if (code.kind === "sequence") return relocatedSequence(code)
  if (code.kind === "list") return { ...code, items: code.items.map(relocatedSequence) }
  const isOurs = code.kind === "reference" && MOVED_MODULES.has(code.api.split(".")[0] ?? "")
  return isOurs ? reference(inOldPackage(code.api)) : code
}

const relocated = (part: Part): Code => relocatedSequence(sequence(part))
const relocatedResult = (part: Part | undefined): Code | undefined => (part === undefined ? part : relocated(part))

function relocatedStep(step: Step): Step {
  if (step.kind === "method") return { ...step, args: step.args.map(relocated) }
  if (step.kind === "pipe") return { ...step, code: relocated(step.code) }
  return { ...step, around: (subject) => relocated(step.around(subject)) }
}

const rekeyed = <Rule>(rules: Rules<Rule> | undefined, change: (rule: Rule) => Rule): Rules<Rule> =>
  Object.fromEntries(Object.entries(rules ?? {}).map(([name, rule]) => [inOldPackage(name), change(rule)]))

const plain = (rule: PlainRule): PlainRule => ({ ...rule, rewrite: (use) => relocatedResult(rule.rewrite(use)) })

/** Each pulls in all the others: code that is part old and part new would suit no release. */
export const defineLegacy = (definition: Omit<Transform, "kind" | "pullsIn" | "methods">): Transform =>
  defineTransform({
    ...definition,
    kind: "legacy",
    pullsIn: ["legacy"],
    rules: rekeyed(definition.rules, plain),
    types: rekeyed(definition.types, plain),
    operators: rekeyed(definition.operators, (rule) => ({
      ...rule,
      rewrite: (use) => rule.rewrite(use)?.map(relocatedStep)
    })),
    syntax: (definition.syntax ?? []).map((rule) => ({
      ...rule,
      isCertain: true,
      rewrite: (node, context) => relocatedResult(rule.rewrite(node, context))
    }))
  })

export const constantNamed = (to: string): PlainRule => ({ becomes: inTicks(to), isConstant: true, rewrite: () => to })

/** For a function whose arguments change, where they are not in sight. */
export const hiddenArguments = (use: Use, form: string): undefined =>
  use.manual({
    message: "Its arguments change in effect 3, and they are not written out here.",
    fix: `Make each call \`${form}\`.`
  })

export const hasPlainArguments = ({ isCalled, args, node }: Use): boolean =>
  isCalled && typeArgumentsOf(node).length === 0 && args.every((arg) => arg.type !== "SpreadElement")
