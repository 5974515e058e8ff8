import {
  apiOf,
  calleeApiOf,
  defineTransform,
  isCall,
  isMember,
  moduleOf,
  type Node,
  onSyntax,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  renamed,
  table,
  type Use,
  withName
} from "../../src/kit/index.js"
import { lostReasonRules, reportLostReasons } from "./effects/lost-reasons.js"
import { expand, expansion, handingOn, loosely } from "./effects/rows.js"
import { appliedOf, asSteps, passedOn, type Steps, stepsRule, without } from "./streaming/calls.js"
import { reachOf } from "./streaming/chunk-flow.js"

import { fill, shown } from "./streaming/template.js"

const CAUSE_STEPS: Readonly<Record<string, Steps>> = {
  squashWith: [2, "Cause.map($1)", "Cause.squash"],
  as: [2, "Cause.map(() => $1)"]
}

const OF_CAUSE: Readonly<Record<string, string>> = {
  dieOption: "Result.getSuccess(Cause.findDefect($0))",
  failureOrCause: "Result.flip(Cause.findError($0))",
  interruptOption: "Option.map(Result.getSuccess(Cause.findInterrupt($0)), ({ fiberId }) => fiberId)",
  "isEmpty isEmptyType": "$0.reasons.length === 0",
  stripFailures: 'Cause.fromReasons<never>($0.reasons.filter((#reason) => #reason._tag !== "Fail"))',
  keepDefects: "Option.liftPredicate(Cause.fromReasons<never>($0.reasons.filter(Cause.isDieReason)), Cause.hasDies)",
  originalError: "$0"
}

const EXIT_STEPS: Readonly<Record<string, Steps>> = {
  getOrElse: [2, "Exit.match({ onSuccess: (#value) => #value, onFailure: $1 })"],
  exists: [2, "Exit.match({ onSuccess: $1, onFailure: () => false })"],
  as: [2, "Exit.map(() => $1)"],
  flatMap: [2, "Exit.match({ onSuccess: $1, onFailure: Exit.failCause })"],
  flatten: [1, "Exit.match({ onSuccess: (#inner) => #inner, onFailure: Exit.failCause })"],
  fromEither: [1, "Result.match({ onSuccess: Exit.succeed, onFailure: Exit.fail })"],
  fromOption: [1, "Option.match({ onSome: Exit.succeed, onNone: () => Exit.fail(undefined) })"],
  forEachEffect: [2, "Effect.flatMap($1)", "Effect.exit"]
}

const VALUES: Readonly<Record<string, string>> = {
  "Cause.failures": "$0.reasons.filter(Cause.isFailReason).map(({ error }) => error)",
  "Cause.defects": "$0.reasons.filter(Cause.isDieReason).map(({ defect }) => defect)"
}

const values = (template: string): PlainRule => ({
  becomes: `\`${shown(template)}\`, in a Chunk unless it is only iterated or made an array`,
  rewrite(use) {
    reportLostReasons(use)
    const [cause] = use.args
    const isIterated = cause !== undefined && (isConverted(use.node) || reachOf(use.node, "value")?.length === 0)
    return expand(use, isIterated ? template : `Chunk.fromIterable(${template})`, cause, [])
  }
})

const isConverted = (node: Node): boolean => /^Chunk\.to(Readonly)?Array$/.test(calleeApiOf(parentOf(node)) ?? "")

/** It answers for the whole cause, which may now hold less. */
const overAllReasons = (rule: PlainRule): PlainRule => ({
  ...rule,
  rewrite(use) {
    reportLostReasons(use)
    return rule.rewrite(use)
  }
})

const soleReason = (tag: string): PlainRule => {
  const template = `$0.reasons.length === 1 && $0.reasons[0]?._tag === "${tag}"`
  return {
    becomes: `\`${shown(template)}\``,
    rewrite(use) {
      const [cause] = use.args
      const test = cause ? fill(use, template, [cause]) : expand(use, template, undefined, [])
      return test && cause ? loosely(use.node, test, "&&") : test
    }
  }
}

function pretty(use: Use): Part | undefined {
  const holder = parentOf(use.node)
  const isMatched =
    use.isCalled && (isMember(holder) || (holder?.type === "BinaryExpression" && holder.operator !== "+"))
  if (isMatched || apiOf(use.args[0] ?? use.node) === "Cause.empty")
    use.review({
      message: "v4 prints a Cause in other words, and the empty one as nothing.",
      fix: "Check what is done with this text."
    })
  else use.note("cause-text")
  return use.args[1] && patch(use.node, [without(use.args[1])])
}

const combining: PlainRule = {
  becomes: "`Cause.combine`",
  differs: "It does not tell parallel from sequential, and keeps one of two equal reasons.",
  rewrite(use) {
    use.note("flat-causes")
    return withName(use, "Cause.combine")
  }
}

export default defineTransform({
  id: "causes",
  kind: "restructure",
  summary: "The functions of Cause and Exit, now that a Cause is a list of reasons",
  rules: {
    ...table("Cause", CAUSE_STEPS, (row) => stepsRule(row)),
    ...table("Cause", OF_CAUSE, (template) => expansion(1, template)),
    ...table("Exit", EXIT_STEPS, (row) => stepsRule(row)),
    ...Object.fromEntries(Object.entries(VALUES).map(([api, template]) => [api, values(template)])),
    ...table("Cause", { isFailType: "Fail", isDieType: "Die", isInterruptType: "Interrupt" }, soleReason),
    ...table("Cause", { "parallel sequential": combining }, (rule) => rule),
    "Cause.size": overAllReasons(expansion(1, "$0.reasons.length")),
    "Cause.isInterrupted": overAllReasons(renamed("Cause.hasInterrupts")),
    "Exit.isInterrupted": overAllReasons(renamed("Exit.hasInterrupts")),
    "Effect.parallelErrors": overAllReasons(
      stepsRule([
        1,
        `Effect.catchCauseFilter(Cause.findError, (_, #cause) => Effect.fail(${VALUES["Cause.failures"]?.replace("$0", "#cause")}))`
      ])
    ),
    "Cause.isInterruptedOnly": {
      becomes: "`Cause.hasInterruptsOnly`",
      differs: "It is false for the empty cause, where v3's was true.",
      rewrite(use) {
        if (/\b(Cause\.empty|Effect\.cause)\b/.test(moduleOf(use.node).text))
          use.review({
            message: "It is now false for the empty cause.",
            fix: "If that can arrive here, also test `cause.reasons.length === 0`."
          })
        return withName(use, "Cause.hasInterruptsOnly")
      }
    },
    "Cause.pretty": { becomes: "The same, without options", differs: "The text differs.", rewrite: pretty },
    "Cause.interruptors": {
      becomes: "The same, with a `review` finding",
      rewrite(use) {
        use.review({
          message: "It now gives a `Set` of numbers, not a HashSet of FiberIds.",
          fix: "Read it with the methods of `Set`."
        })
        return undefined
      }
    },
    "Exit.matchEffect": renamed("Effect.matchCauseEffect"),
    "Exit.mapErrorCause": {
      becomes: "`Exit.match`, with `Exit.failCause` around the callback's result",
      rewrite(use) {
        const applied = appliedOf(use, 2)
        const [callback] = applied?.args ?? []
        const step = "Exit.match({ onSuccess: Exit.succeed, onFailure: $1 })"
        if (!applied || !callback) return passedOn(use, step)
        return asSteps(use, { ...applied, args: [handingOn(callback, "Exit.failCause", "cause")] }, [step])
      }
    }
  },
  syntax: [
    ...lostReasonRules,
    onSyntax(["CallExpression"], {
      api: "Cause.failures",
      becomes: "No `Chunk.toReadonlyArray` around it, nor around `Cause.defects`",
      example: 'Chunk.toReadonlyArray(Cause.failures(Cause.fail("no")))',
      isCertain: true,
      when: ({ arguments: [inner] }) =>
        isCall(inner) && Object.hasOwn(VALUES, calleeApiOf(inner) ?? "") && isConverted(inner),
      rewrite: ({ arguments: [inner] }) => inner
    })
  ]
})
