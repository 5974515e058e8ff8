import {
  annotationOf,
  calleeApiOf,
  closest,
  code,
  defineTransform,
  inTicks,
  isCall,
  isFunction,
  isTypeScript,
  moduleOf,
  type NodeOf,
  onSyntax,
  parentOf,
  type Part,
  type PlainRule,
  renamed,
  returnsOf,
  table,
  typeArguments,
  typeArgumentsOf,
  unwrap,
  withName
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { edited, passedOn, type Steps, stepsRule, templateRule, through } from "./streaming/calls.js"
import { importsStream } from "./streaming/pipes.js"
import {
  chunkAsArray,
  inArray,
  inEffect,
  inPair,
  orUndefined,
  reshaped,
  returning,
  type Shape,
  succeeding
} from "./streaming/results.js"

const page = (items: Shape): Shape => inPair(0, items, ["items", "next"])

type Unfolding = readonly [to: string, result: Shape, ...steps: Array<string>]

const UNFOLDINGS: Readonly<Record<string, Unfolding>> = {
  unfold: ["Stream.unfold", succeeding(orUndefined)],
  unfoldEffect: ["Stream.unfold", inEffect(orUndefined)],
  unfoldChunk: ["Stream.unfold", succeeding(orUndefined), "Stream.flattenIterable"],
  unfoldChunkEffect: ["Stream.unfold", inEffect(orUndefined), "Stream.flattenIterable"],
  paginate: ["Stream.paginate", succeeding(page(inArray))],
  paginateEffect: ["Stream.paginate", inEffect(page(inArray))],
  paginateChunk: ["Stream.paginate", succeeding(page(chunkAsArray))],
  paginateChunkEffect: ["Stream.paginate", inEffect(page(chunkAsArray))]
}

function unfolding([to, result, ...steps]: Unfolding): PlainRule {
  const gives =
    to === "Stream.unfold" ? "a pair, or of `undefined` at the end" : "an array and an Option of the next state"
  return {
    becomes: `${inTicks(to)}, whose callback gives an Effect of ${gives}`,
    rewrite(use) {
      const [, callback] = use.args
      if (!callback) return passedOn(use, `${to}(state, f)`)
      const [state, item, error = "never", services = "never"] = typeArgumentsOf(use.node)
      const types = state && item && [state, steps.length > 0 ? code`Iterable<${item}>` : item, error, services]
      const name = types ? [to, typeArguments(types)] : to
      return through(use, edited(use, name, [[callback, returning(callback, result, ["state"])]]), steps)
    }
  }
}

const UNFOLDS = /^Stream\.(unfold|paginate|mapAccumEffect)/

/** Only the type that v3's callback had to return made it a pair, and that no longer reaches so far. */
function isLoosePair(node: NodeOf<"ArrayExpression">): boolean {
  const holder = parentOf(node)
  const isResult = /^(ReturnStatement|ArrowFunctionExpression)$/.test(holder?.type ?? "")
  if (node.elements.length !== 2 || !(isResult || /^(Option\.some|Effect\.succeed)$/.test(calleeApiOf(holder) ?? "")))
    return false
  const callback = closest(node, (each) => isFunction(each) && UNFOLDS.test(calleeApiOf(parentOf(each)) ?? ""))
  if (!isFunction(callback) || annotationOf(callback) || !isTypeScript(moduleOf(node).file)) return false
  const isDirect = closest(node, isFunction) === callback && returnsOf(callback).length === 1
  return !isDirect && (knownTypeOf(node)?.has("1") ?? false)
}

const UNTIL_NONE = "Effect.mapError(Option.getOrElse(() => Cause.Done()))"

const OF_ONE_ARGUMENT: Readonly<Record<string, Steps>> = {
  repeatEffectOption: [1, UNTIL_NONE, "Stream.fromEffectRepeat"],
  repeatEffectChunkOption: [1, UNTIL_NONE, "Stream.fromIterableEffectRepeat"],
  fromEffectOption: [
    1,
    "Stream.fromEffect",
    "Stream.catch((#error) => (Option.isSome(#error) ? Stream.fail(#error.value) : Stream.empty))"
  ],
  repeatValue: [1, "Effect.succeed", "Stream.fromEffectRepeat"],
  concatAll: [1, "Stream.fromIterable", "Stream.flatten()"]
}

const scoped: PlainRule = {
  ...stepsRule([1, "Stream.fromEffect", "Stream.scoped"]),
  rewrite(use) {
    const isV4 = /^Stream\.(?!run|to|mk|broadcast|share|partition|peel)/.test(calleeApiOf(use.args[0]) ?? "")
    return isV4 ? undefined : stepsRule([1, "Stream.fromEffect", "Stream.scoped"]).rewrite(use)
  }
}

const fromChunk: PlainRule = {
  becomes: "`Stream.fromIterable`",
  rewrite(use): Part {
    const chunk = use.args[0] && unwrap(use.args[0])
    const isWrittenOut = isCall(chunk) && /^Chunk\.(make|of)$/.test(calleeApiOf(chunk) ?? "")
    return isWrittenOut
      ? code`Stream.fromIterable(${reshaped(chunk, chunkAsArray)})`
      : withName(use, "Stream.fromIterable")
  }
}

export default defineTransform({
  id: "stream-sources",
  kind: "restructure",
  summary: "The ways to make a Stream: unfold, paginate, repeatEffect, scoped and their kin",
  rules: {
    ...table("Stream", UNFOLDINGS, unfolding),
    ...table("Stream", OF_ONE_ARGUMENT, (row) => stepsRule(row)),
    ...table(
      "Stream",
      {
        execute: "Stream.fromEffectDrain",
        repeatEffect: "Stream.fromEffectRepeat",
        repeatEffectChunk: "Stream.fromIterableEffectRepeat",
        repeatEffectWithSchedule: "Stream.fromEffectSchedule",
        unwrapScoped: "Stream.unwrap"
      },
      (to) => renamed(to)
    ),
    ...table(
      "Stream",
      {
        acquireRelease: "Stream.scoped(Stream.fromEffect(Effect.acquireRelease($1, $2)))",
        finalizer: "Stream.ensuring(Stream.fromEffect(Effect.void), $1)",
        scopedWith: "Stream.scoped(Stream.fromEffect(Effect.flatMap(Effect.scope, $1)))",
        unwrapScopedWith: "Stream.unwrap(Effect.flatMap(Effect.scope, $1))",
        whenCase: "Stream.suspend(() => Option.getOrElse($2($1()), () => Stream.empty))",
        dieMessage: "Stream.die(new Error($1))",
        dieSync: "Stream.failCauseSync(() => Cause.die($1()))",
        contextWithEffect: "Stream.fromEffect(Effect.contextWith($1))"
      },
      templateRule
    ),
    "Stream.void": { becomes: "`Stream.fromEffect(Effect.void)`", rewrite: () => "Stream.fromEffect(Effect.void)" },
    "Stream.scoped": scoped,
    "Stream.fromChunk": fromChunk,
    "Stream.fromChunks": {
      becomes: "`Stream.flattenIterable(Stream.make(…))`",
      rewrite: (use) => (use.isCalled ? code`Stream.flattenIterable(${edited(use, "Stream.make")})` : undefined)
    },
    "Stream.fromReadableStream": {
      becomes: "`Stream.fromReadableStream({ evaluate, onError })`",
      rewrite: ({ args: [evaluate, onError] }) =>
        evaluate && onError && code`Stream.fromReadableStream({ evaluate: ${evaluate}, onError: ${onError} })`
    }
  },
  syntax: [
    onSyntax(["ArrayExpression"], {
      api: "pair that a Stream is unfolded from",
      becomes: "The same, `as const`",
      when: (node) => importsStream(node) && isLoosePair(node),
      rewrite: (node) => code`${node} as const`
    })
  ]
})
