import {
  array,
  bagValues,
  code,
  constantValueOf,
  defineTransform,
  isFunction,
  isSpread,
  isTypeScript,
  member,
  moduleOf,
  type Node,
  objectLiteral,
  patch,
  type PlainRule,
  propertyOf,
  rangeOf,
  table,
  textOf,
  unwrap,
  valueOf
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { fromBag, passedTo, withCallback, withoutArguments, wrapping } from "./effects/rows.js"
import { withoutIndex } from "./streaming/callbacks.js"
import { appliedOf, asSteps, edited, passedOn, type Steps, stepsRule, withKeys } from "./streaming/calls.js"
import { returning } from "./streaming/results.js"
import { fill } from "./streaming/template.js"

const STEPS: Readonly<Record<string, Steps>> = {
  catchSome: [2, "Effect.catchFilter(Filter.fromPredicateOption($1), (#recovery) => #recovery)"],
  catchSomeCause: [2, "Effect.catchCauseFilter(Filter.fromPredicateOption($1), (#recovery) => #recovery)"],
  catchSomeDefect: [2, "Effect.catchDefect((#defect) => Option.getOrElse($1(#defect), () => Effect.die(#defect)))"],
  merge: [1, "Effect.catch(Effect.succeed)"],
  unsandbox: [1, "Effect.catch(Effect.failCause)"],
  asSomeError: [1, "Effect.mapError(Option.some)"],
  cause: [1, "Effect.exit", "Effect.map((#exit) => (Exit.isFailure(#exit) ? #exit.cause : Cause.empty))"],
  flipWith: [2, "Effect.flip", "$1", "Effect.flip"],
  none: [1, "Effect.filterOrFail(Option.isNone)", "Effect.asVoid"]
}

const ignoringError = (to: string): PlainRule =>
  withCallback(to, 2, withoutArguments, {
    becomes: `\`${to}\`, with \`() => f()\` if \`f\` has parameters`,
    differs: "v4 passes the error to the callback; v3 passed nothing."
  })

const isTag = (node: Node): boolean =>
  isSpread(node) ||
  typeof constantValueOf(node) === "string" ||
  knownTypeOf(node)
    ?.members()
    .every(({ kind }) => kind === "string") === true

const catchTag: PlainRule = {
  becomes: 'The same, with several tags in an array: `Effect.catchTag(["A", "B"], f)`',
  rewrite({ node, args, manual }) {
    const [first] = args
    const tag = args.at(-2)
    if (tag && constantValueOf(tag) === undefined && knownTypeOf(tag)?.kind === "parameter")
      return manual({
        message: "v4's `catchTag` cannot work out its types from a tag whose type is a type parameter.",
        fix: "Use `Effect.catchIf` with a guard of your own, or call `catchTag` where the tag is known."
      })
    if (!first || (args.length < 3 && !isSpread(first))) return undefined
    const tags = args.slice(isTag(first) ? 0 : 1, -1)
    const [start, end] = [tags[0], tags.at(-1)]
    if (!start || !end || isFunction(unwrap(end)) || (start === end && !isSpread(start))) return undefined
    const isOnOneLine = start.loc?.start.line === end.loc?.end.line
    return patch(node, [
      [{ start: rangeOf(start).start, end: rangeOf(end).end }, array(tags, !isOnOneLine && tags.length > 3)]
    ])
  }
}

/** v3's own `catch` went by a field. v4's is v3's `catchAll`, whose one argument is a function. */
const catchByField: PlainRule = {
  becomes: "`Effect.catchIf`, with a test of the field",
  example:
    'Effect.runSync(Effect.fail({ kind: "gone" as const }).pipe(Effect.catch("kind", { failure: "gone", onFailure: (e) => Effect.succeed(e.kind) })))',
  rewrite(use) {
    const applied = appliedOf(use, 3)
    const [field, options] = applied?.args ?? []
    const name = constantValueOf(field)
    if (!applied || !options || typeof name !== "string") return undefined
    const [failure, onFailure] = bagValues(options, ["failure", "onFailure"]) ?? []
    if (!failure) return passedOn(use, "Effect.catchIf(test, onFailure)")
    const step = name === "_tag" ? "Effect.catchTag($1, $2)" : "Effect.catchIf((error) => $3 === $1, $2)"
    return asSteps(use, { subject: applied.subject, args: [failure, onFailure, member("error", name)] }, [step])
  }
}

function timeoutOrElse(wrapper: string): PlainRule {
  const general = fromBag(
    ["duration", "onTimeout"],
    `Effect.timeoutOrElse({ duration: $1, orElse: () => ${wrapper}Sync($2) })`
  )
  return {
    becomes: `\`Effect.timeoutOrElse({ duration, orElse: () => ${wrapper}(...) })\``,
    rewrite(use) {
      const bag = objectLiteral(use.args.at(-1))
      const property = bag && propertyOf(bag, "onTimeout")
      if (!property) return general.rewrite(use)
      const orElse = valueOf(property)
      const adapted = returning(orElse, passedTo(wrapper), [])
      if (property.type === "ObjectMethod") return general.rewrite(use)
      return edited(
        use,
        "Effect.timeoutOrElse",
        property.shorthand
          ? [[property, code`orElse: ${adapted}`]]
          : [...withKeys(bag, { onTimeout: "orElse" }), [orElse, adapted]]
      )
    }
  }
}

/** The parameter of `try` moves out to a `flatMap`. */
function tryMap(to: string): PlainRule {
  const general = fromBag(["try", "catch"], `Effect.flatMap((#value) => ${to}({ try: () => $1(#value), catch: $2 }))`)
  return {
    becomes: `\`${to}\` inside \`Effect.flatMap\``,
    rewrite(use) {
      const bag = objectLiteral(use.args.at(-1))
      const property = bag && propertyOf(bag, "try")
      const attempt = property && valueOf(property)
      const [value, signal] = isFunction(attempt) ? attempt.params : []
      if (!bag || !attempt || !value) return general.rewrite(use)
      const { start } = rangeOf(value)
      const end = signal ? rangeOf(signal).start : rangeOf(value).end
      const isBare = !textOf(attempt)
        .slice(0, start - rangeOf(attempt).start)
        .includes("(")
      const options = patch(bag, [[{ start, end }, isBare ? "()" : ""]])
      return edited(use, "Effect.flatMap", [[bag, code`(${value}) => ${to}(${options})`]])
    }
  }
}

const ignoreLogged = stepsRule([1, 'Effect.ignoreCause({ log: "Debug" })'])

export default defineTransform({
  id: "error-handling",
  kind: "restructure",
  summary: "Effect's ways to recover, to die and to time out that v4 lacks, or calls in another way",
  rules: {
    ...table("Effect", STEPS, (row) => stepsRule(row)),
    ...table("Effect", { orElse: "catch", orElseFail: "mapError", orElseSucceed: "orElseSucceed" }, (to) =>
      ignoringError(`Effect.${to}`)
    ),
    "Effect.catchTag": catchTag,
    "Effect.catch": catchByField,
    "Effect.catchAllDefect": withCallback("Effect.catchDefect", 2, (callback, use) => withoutIndex(use, callback), {
      becomes: "`Effect.catchDefect`, whose second argument, the cause, is kept from the callback"
    }),
    "Effect.orDieWith": wrapping("Effect.catch", 2, "Effect.die", "error"),
    "Effect.mapErrorCause": wrapping("Effect.catchCause", 2, "Effect.failCause", "cause"),
    "Effect.filterOrDie": wrapping("Effect.filterOrElse", 3, "Effect.die", "value"),
    "Effect.filterOrDieMessage": withCallback(
      "Effect.filterOrElse",
      3,
      (message, use) => fill(use, "() => Effect.die(new Error($1))", [undefined, message]),
      { becomes: "`Effect.filterOrElse(test, () => Effect.die(new Error(message)))`" }
    ),
    "Effect.dieMessage": {
      becomes: "`Effect.die(new Error(message))`",
      differs: "The defect was a `RuntimeException`, which v4 lacks.",
      rewrite: (use) => {
        const [message] = use.args
        const { text } = moduleOf(use.node)
        if (/catchAllDefect|dieOption|Cause\.squash/.test(text) && /\bString\(|\.name\b|\$\{(d|defect)\}/.test(text)) {
          use.review({
            message: 'This defect is now named "Error", not "RuntimeException", and the file may make text of it.',
            fix: "Check whatever stores, shows or matches that text."
          })
        } else use.note("error-names")
        return message
          ? edited(use, "Effect.die", [[message, code`new Error(${message})`]])
          : `(message${isTypeScript(moduleOf(use.node).file) ? ": string" : ""}) => Effect.die(new Error(message))`
      }
    },
    "Effect.dieSync": {
      becomes: "`Effect.suspend(() => Effect.die(...))`",
      rewrite: (use) =>
        use.args[0] &&
        edited(use, "Effect.suspend", [[use.args[0], returning(use.args[0], passedTo("Effect.die"), [])]])
    },
    "Effect.tapDefect": {
      becomes: "`Effect.tapCauseIf(Cause.hasDies, f)`, unless `f` takes nothing",
      differs: "v4's `tapDefect` passes the defect; v3's passed a Cause.",
      rewrite(use) {
        const callback = use.args.at(-1)
        if (!callback || withoutArguments(callback) === callback) return undefined
        return edited(use, "Effect.tapCauseIf", [[callback, code`Cause.hasDies, ${callback}`]])
      }
    },
    "Effect.tapBoth": fromBag(["onFailure", "onSuccess"], "Effect.tapError($1)", "Effect.tap($2)"),
    "Effect.ignoreLogged": {
      ...ignoreLogged,
      differs: "The entry that it logs has the cause, and no longer a sentence before it.",
      rewrite(use) {
        use.note("cause-text")
        return ignoreLogged.rewrite(use)
      }
    },
    "Effect.timeoutFail": timeoutOrElse("Effect.fail"),
    "Effect.timeoutFailCause": timeoutOrElse("Effect.failCause"),
    "Effect.timeoutTo": fromBag(
      ["duration", "onSuccess", "onTimeout"],
      "Effect.timeoutOption($1)",
      "Effect.map(Option.match({ onSome: $2, onNone: $3 }))"
    ),
    "Effect.tryMap": tryMap("Effect.try"),
    "Effect.tryMapPromise": tryMap("Effect.tryPromise")
  }
})
