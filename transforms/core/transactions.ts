import {
  calleeApiOf,
  closest,
  defineTransform,
  inTicks,
  type Node,
  type PlainRule,
  renamed,
  table,
  withName
} from "../../src/kit/index.js"
import { appliedOf, asSteps, passedOn, type Steps, stepsRule, templateRule, through } from "./streaming/calls.js"
import { fateOf } from "./streaming/fate.js"
import { lacking } from "./streaming/lacking.js"
import { consumerOf } from "./streaming/pipes.js"
import { ENDS_ON_SHUTDOWN } from "./streaming/queue-states.js"
import { fill, shown } from "./streaming/template.js"
import { TRANSACTIONAL, TRANSACTIONAL_TYPES } from "./streaming/transactional.js"

const isTransactional = (api: string | undefined): boolean => api?.startsWith("STM.") === true

/** Whether something further out makes a transaction of it. */
function isEnclosed(node: Node): boolean {
  const isArgument = closest(node, (each) => each !== node && isTransactional(calleeApiOf(each))) !== undefined
  return isArgument || isTransactional(consumerOf(node)?.api)
}

/** A v3 transaction was atomic wherever it ran. In v4 that takes `Effect.tx`, of which only the outermost counts. */
const atomically = (node: Node): Array<string> => (isEnclosed(node) ? [] : ["Effect.tx"])

/** `arity` counts the subject. It is 0 for a function that takes none. */
const combinator = ([arity, name]: readonly [arity: number, to?: string], api: string): PlainRule => {
  const to = `Effect.${name ?? api.replace("STM.", "")}`
  return {
    becomes: `${inTicks(to)}, inside \`Effect.tx\``,
    rewrite(use) {
      const applied = arity === 0 && use.isCalled ? { subject: use.node, args: [] } : appliedOf(use, arity || 2)
      return applied
        ? asSteps(use, applied, atomically(use.node), withName(use, to))
        : passedOn(use, `Effect.tx(${to}(…))`)
    }
  }
}

const inSteps = ([arity, ...steps]: Steps): PlainRule => ({
  becomes: stepsRule([arity, ...steps]).becomes,
  rewrite: (use) => stepsRule([arity, ...steps, ...atomically(use.node)]).rewrite(use)
})

const waiting = (template: string): PlainRule => ({
  becomes: inTicks(shown(template)),
  rewrite(use) {
    if (template.includes("$") && !use.isCalled) return passedOn(use, template)
    const effect = fill(use, template, [undefined, ...use.args])
    return effect && through(use, effect, atomically(use.node))
  }
})

const gen: PlainRule = {
  ...combinator([0], "STM.gen"),
  rewrite: (use) =>
    use.args.length > 1
      ? passedOn(use, "Effect.tx(Effect.gen({ self: this }, f))")
      : combinator([0], "STM.gen").rewrite(use)
}

const COMBINATORS: Readonly<Record<string, readonly [arity: number, to?: string]>> = {
  "all suspend": [0],
  "flatten flip asVoid asSome option ignore orDie isSuccess isFailure": [1],
  either: [1, "result"],
  "map as flatMap tap tapError mapError mapBoth match zip forEach catchTags bindTo": [2],
  "zipWith catchTag filterOrFail filterOrElse bind let provideService": [3],
  zipRight: [2, "andThen"],
  zipLeft: [2, "tap"],
  catchAll: [2, "catch"],
  matchSTM: [2, "matchEffect"],
  whenSTM: [2, "when"],
  replicateSTM: [2, "replicateEffect"]
}

/** A last step that only restores the success is left out where nothing reads that. */
const restoringRule = ([arity, ...steps]: Steps): PlainRule => ({
  becomes: stepsRule([arity, ...steps]).becomes,
  rewrite(use) {
    const isNeedless = /^Effect\.(asVoid|map\(\(#rest)/.test(steps.at(-1) ?? "") && fateOf(use.node) === "dropped"
    return stepsRule([arity, ...(isNeedless ? steps.slice(0, -1) : steps)]).rewrite(use)
  }
})

const handle = (row: string | Steps, api: string): PlainRule => {
  if (typeof row !== "string") return restoringRule(row)
  const rule = renamed(`${row}.${api.replace(/.*\./, "")}`)
  const isListing = /^T(Map|Set)\.(keys|values|reduce)$/.test(api)
  return isListing ? { ...rule, rewrite: (use) => (use.note("transactional-order"), rule.rewrite(use)) } : rule
}

export default defineTransform({
  id: "transactions",
  kind: "restructure",
  summary: "STM becomes Effect inside Effect.tx, and TRef, TMap and their kin become TxRef, TxHashMap and theirs",
  rules: {
    ...table("STM", COMBINATORS, combinator),
    "STM.gen": gen,
    "STM.commit": renamed("Effect.tx"),
    ...table("STM", { "succeed fail die sync failSync void succeedNone succeedSome Do interrupt": true }, (_, api) =>
      renamed(api.replace("STM", "Effect"))
    ),
    "STM.fromEither": renamed("Effect.fromResult"),
    "STM.dieMessage": templateRule("Effect.die(new Error($1))"),
    "STM.retry": waiting("Effect.txRetry"),
    "STM.check": waiting("Effect.suspend(() => ($1() ? Effect.void : Effect.txRetry))"),
    ...table(
      "STM",
      {
        retryUntil: [2, "Effect.filterOrElse($1, () => Effect.txRetry)"],
        retryWhile: [2, "Effect.filterOrElse((#value) => !$1(#value), () => Effect.txRetry)"],
        when: [2, "Effect.when(Effect.sync($1))"],
        unless: [2, "Effect.when(Effect.sync(() => !$1()))"]
      } satisfies Record<string, Steps>,
      inSteps
    ),
    ...lacking("STM", {
      "orElse orTry orElseEither orElseFail orElseSucceed orElseOptional firstSuccessOf":
        "v4 cannot undo one branch of a transaction. Inside `Effect.tx`, test the state first and then run one branch."
    }),
    ...Object.assign({}, ...Object.entries(TRANSACTIONAL).map(([module, rows]) => table(module, rows, handle))),
    "TReentrantLock.make": { becomes: "`TxReentrantLock.make()`", rewrite: () => "TxReentrantLock.make()" },
    "Stream.fromTQueue": stepsRule([1, "TxQueue.take", "Stream.fromEffectRepeat", ENDS_ON_SHUTDOWN])
  },
  types: {
    "STM.STM": renamed("Effect.Effect"),
    ...Object.fromEntries(Object.entries(TRANSACTIONAL_TYPES).map(([api, to]) => [api, renamed(to)]))
  }
})
