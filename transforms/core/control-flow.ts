import {
  bagValues,
  calleeApiOf,
  code,
  defineTransform,
  definitionOf,
  isCall,
  isFunction,
  objectOf,
  parentOf,
  type PlainRule,
  propertyOf,
  table,
  textOf,
  usesOf,
  withName
} from "../../src/kit/index.js"
import { helperDocs, helperOr } from "../effect/helpers/faithful.js"
import { channelsOf } from "../effect/values/types.js"
import { conditional } from "./effects/conditional.js"
import { evidentKindOf, subjectTypeOf } from "./effects/kinds.js"
import { expansion, fromBag, negation, withCallback } from "./effects/rows.js"
import { appliedOf, appliedWithOptions, edited, type Steps, stepsRule, templateRule } from "./streaming/calls.js"
import { stageOf, stagesOf } from "./streaming/pipes.js"
import { returning } from "./streaming/results.js"
import { fill } from "./streaming/template.js"

const STEPS: Readonly<Record<string, Steps>> = {
  negate: [1, "Effect.map((#holds) => !#holds)"],
  unlessEffect: [2, "Effect.when(Effect.map($1, (#holds) => !#holds))"],
  ap: [2, "Effect.zipWith($1, (#apply, #value) => #apply(#value))"]
}

const EXPANSIONS: Readonly<Record<string, readonly [number, string]>> = {
  liftPredicate: [3, "Effect.filterOrFail(Effect.succeed($0), $1, $2)"],
  transposeMapOption: [2, "Effect.transposeOption(Option.map($0, $1))"],
  summarized: [
    3,
    "Effect.map(Effect.all([$1, $0, $1]), ([#start, #value, #end]) => Tuple.make($2(#start, #end), #value))"
  ]
}

const zipping = (to: string, keeps: string): PlainRule => ({
  becomes: `\`${to}\`, or \`Effect.zipWith\` if it has options`,
  rewrite(use) {
    const options = appliedWithOptions(use, 2)?.args[1]
    const combine = options && fill(use, keeps, [])
    return combine ? edited(use, "Effect.zipWith", [[options, code`${combine}, ${options}`]]) : withName(use, to)
  }
})

const HELPERS: Readonly<Record<string, string>> = {
  iterate: "v4 has no loop with a state. Write a `while` loop in `Effect.gen`.",
  loop: "v4 has no loop with a state. Write a `for` loop in `Effect.gen`.",
  once: "`Effect.cached` gives the first result again, failures too, and waits for it. `once` gave `undefined` at once.",
  cachedFunction: "v4 has only `Cache`, which needs a capacity and compares plain objects by content.",
  disconnect: "v4 cannot hand an Effect's interruption to the background."
}

const inHelper = (differs: string, api: string): PlainRule => {
  const helper = api.replace("Effect.", "")
  return {
    ...helperDocs(helper, { differs }),
    rewrite(use) {
      const name = helperOr(use, helper, { differs })
      return name && withName(use, name)
    }
  }
}

const cachedForATime: PlainRule = {
  becomes: "The same, with a `review` finding if the Effect needs services or waits",
  differs:
    "v3 took the services when the cache was made; v4 takes them at each use. The time counts from the end of the run.",
  rewrite(use) {
    const { subject } = appliedOf(use, 2) ?? {}
    const source = definitionOf(subject ?? stagesOf(stageOf(use.node)?.pipe)?.[0] ?? use.node)
    if (/\b(sleep|delay|setTimeout)\(/.test(textOf(source))) {
      use.review({
        message:
          "The time to live now counts from when the Effect ends. v3 counted from its start, and this one waits.",
        fix: "Shorten it by the time that the Effect takes, if that matters."
      })
    } else use.note("time-to-live")
    const [, , needs] = channelsOf(subjectTypeOf(use.node, subject))
    if (needs && needs.kind !== "never") {
      use.review({
        message: "The cached Effect now needs its services at each use. v3 took them when the cache was made.",
        fix: "Provide `yield* Effect.context()` to the Effect before it is cached."
      })
    }
    return undefined
  }
}

const RUN_OPTIONS = ["scope", "immediate", "updateRefs"]

const running: PlainRule = {
  becomes: "The same, with a `manual` finding for the options `scope`, `immediate` and `updateRefs`",
  rewrite(use) {
    const options = objectOf(use.args[1])
    if (!options || !RUN_OPTIONS.some((key) => propertyOf(options, key))) return undefined
    return use.manual({
      message: "v4's runners lack the options `scope`, `immediate` and `updateRefs`.",
      fix: "Use `Fiber.runIn(fiber, scope)`, start with `Effect.yieldNow`, or provide the references to the Effect."
    })
  }
}

export default defineTransform({
  id: "control-flow",
  kind: "restructure",
  summary: "Effect's conditions, loops and sequencing",
  rules: {
    ...table("Effect", STEPS, (row) => stepsRule(row)),
    ...table("Effect", EXPANSIONS, (row) => expansion(...row)),
    ...table("Effect", HELPERS, inHelper),
    ...table(
      "Effect",
      { "cachedWithTTL cachedInvalidateWithTTL": cachedForATime, "runFork runCallback": running },
      (rule) => rule
    ),
    "Effect.zipRight": zipping("Effect.andThen", "(_, #right) => #right"),
    "Effect.zipLeft": zipping("Effect.tap", "(#left) => #left"),
    "Effect.when": withCallback(
      "Effect.when",
      2,
      (condition) => (evidentKindOf(condition) === "effect" ? condition : code`Effect.sync(${condition})`),
      { becomes: "The same, with `Effect.sync` around the condition" }
    ),
    "Effect.unless": withCallback(
      "Effect.when",
      2,
      (condition) => code`Effect.sync(${returning(condition, negation, [])})`,
      {
        becomes: "`Effect.when`, with `Effect.sync` around the negated condition"
      }
    ),
    "Effect.if": conditional,
    "Effect.filterEffectOrFail": fromBag(
      ["predicate", "orFailWith"],
      "Effect.tap((#value) => Effect.filterOrFail($1(#value), (#holds) => #holds, () => $2(#value)))"
    ),
    "Effect.yieldNow": {
      becomes: "`Effect.yieldNow`, which is no longer a function, or `Effect.yieldNowWith(priority)`",
      rewrite(use) {
        const [priority] = bagValues(use.args[0], ["priority"]) ?? []
        if (use.isCalled) return priority ? code`Effect.yieldNowWith(${priority})` : "Effect.yieldNow"
        const holder = parentOf(use.node)
        const isCallback = /^Effect\.(flatMap|suspend|forEach)$/.test(calleeApiOf(holder) ?? "")
        return isCallback && isCall(holder) && holder.arguments.at(-1) === use.node
          ? "() => Effect.yieldNow"
          : undefined
      }
    },
    "Effect.interruptWith": templateRule("Effect.failCause(Cause.interrupt($1))"),
    "Effect.onInterrupt": {
      becomes: "The same, with a `review` finding if the callback reads who interrupted",
      rewrite(use) {
        const callback = use.args.at(-1)
        if (isFunction(callback) && usesOf(callback.params[0]).length > 0) {
          use.review({
            message: "The interruptors are now a `Set` of numbers, not a HashSet of FiberIds.",
            fix: "Read them with the methods of `Set`."
          })
        }
        return undefined
      }
    }
  }
})
