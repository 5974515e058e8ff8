import {
  defineTransform,
  hole,
  literalOf,
  type Node,
  objectOf,
  onSyntax,
  type Part,
  patch,
  type PlainRule,
  propertyOf,
  table,
  type Use,
  valueOf
} from "../../src/kit/index.js"
import { optionsRule } from "./effects/options.js"
import { isPartitionPattern, patternTaking, swapped } from "./effects/pairs.js"
import { expand, expansion, negation, passedTo, valuesIn } from "./effects/rows.js"
import { leavesTraces } from "./effects/traces.js"
import { lazySeed } from "./streaming/callbacks.js"
import { appliedOf, appliedWithOptions, asSteps, edited, passedOn, without } from "./streaming/calls.js"
import { inEffect, returning } from "./streaming/results.js"
import { fill } from "./streaming/template.js"

const throughStream = (name: string): readonly [number, string] => [
  2,
  `Stream.runCollect(Stream.${name}Effect(Stream.fromIterable($0), $1))`
]

const EXPANSIONS: Readonly<Record<string, readonly [number, string]>> = {
  allSuccesses: [
    1,
    "Effect.map(Effect.forEach($0, Effect.exit, $1), (#exits) => #exits.filter(Exit.isSuccess).map(({ value }) => value))"
  ],
  filterMap: [2, "Effect.map(Effect.all($0), (#values) => #values.map($1).flatMap(Option.toArray))"],
  takeWhile: throughStream("takeWhile"),
  takeUntil: throughStream("takeUntil"),
  dropWhile: throughStream("dropWhile"),
  dropUntil: throughStream("dropUntil")
}

const ITEM = ["item"]
const negated = (predicate: Node): Part => returning(predicate, inEffect(negation), ITEM)

const inOrder = (use: Use): void =>
  use.review({
    message: "v3 worked through the items as they finished. The v4 form goes by their order.",
    fix: "Check that the order and the degree of concurrency do not matter here."
  })

/** For a function of a collection, a callback and perhaps options. */
const adapting = (template: string, adapt: (callback: Node, use: Use) => Part): PlainRule => ({
  becomes: `\`${template.replace("$0", "items").replace("$1", "f").replace("$2", "options")}\``,
  rewrite(use) {
    const applied = appliedOf(use, 2)
    const [callback, ...options] = applied?.args ?? []
    return callback
      ? expand(use, template, applied?.subject, [adapt(callback, use), ...options])
      : passedOn(use, template)
  }
})

const mergeAll: PlainRule = {
  becomes: "`Effect.all`, then `reduce` of the array",
  rewrite(use) {
    const applied = appliedWithOptions(use, 3)
    if (applied?.args[2]) inOrder(use)
    const template = "Effect.map(Effect.all($0, $3), (#values) => #values.reduce($2, $1))"
    return applied ? expand(use, template, applied.subject, applied.args) : passedOn(use, template)
  }
}

/** v3's `validate` zipped two Effects and kept both causes. v4's is v3's `validateAll`. */
const validate: PlainRule = {
  becomes: "The Exits of both Effects, joined with `Exit.asVoidAll`",
  example: "Effect.runSync(Effect.validate(Effect.succeed(1), Effect.succeed(2)))",
  rewrite(use) {
    const applied = appliedWithOptions(use, 2)
    const template =
      "Effect.flatMap(Effect.zip(Effect.exit($0), Effect.exit($1), $2), (#exits) => Effect.andThen(Exit.asVoidAll(#exits), Effect.all(#exits)))"
    return applied ? expand(use, template, applied.subject, applied.args) : passedOn(use, template)
  }
}

const filter: PlainRule = {
  becomes: "The same, with the predicate negated in place of the option `negate`",
  differs: "Without concurrency, v3 tested the last item first.",
  rewrite(use) {
    const [predicate, options] = appliedOf(use, 2)?.args ?? []
    const bag = objectOf(options)
    const negate = bag && propertyOf(bag, "negate")
    const isSequential = !bag || !propertyOf(bag, "concurrency")
    if (isSequential && predicate && leavesTraces(predicate))
      use.review({
        message: "v3 ran this predicate on the last item first. v4 starts with the first.",
        fix: "Check that the order of its effects does not matter."
      })
    else if (isSequential) use.note("filter-order")
    if (!predicate || !negate) return undefined
    const value = literalOf(valueOf(negate))
    if (bag !== options || typeof value !== "boolean")
      return use.manual({ message: "v4 lacks the option `negate`.", fix: "Negate the predicate." })
    const dropped = without(bag.properties.length > 1 ? negate : bag)
    return patch(use.node, value ? [[predicate, negated(predicate)], dropped] : [dropped])
  }
}

export default defineTransform({
  id: "effect-collections",
  kind: "restructure",
  summary: "Effect's functions over collections, and their options",
  rules: {
    ...table("Effect", EXPANSIONS, (row) => expansion(...row)),
    "Effect.filter": filter,
    "Effect.mergeAll": mergeAll,
    "Effect.validate": validate,
    "Effect.every": adapting("Effect.map(Effect.findFirst($0, $1), Option.isNone)", negated),
    "Effect.exists": adapting("Effect.map(Effect.findFirst($0, $1), Option.isSome)", (predicate, use) => {
      if (use.args.at(-1) !== predicate) inOrder(use)
      return predicate
    }),
    "Effect.validateFirst": adapting("Effect.flip(Effect.forEach($0, $1, $2))", (callback) =>
      returning(callback, passedTo("Effect.flip"), ITEM)
    ),
    "Effect.bindAll": {
      becomes: "`Effect.all` inside `Effect.flatMap`, with its result spread into the scope",
      rewrite(use) {
        const applied = appliedOf(use, 2)
        const all = `Effect.all($1(#scope)${applied?.args[1] ? ", $2" : ""})`
        const step = `Effect.flatMap((#scope) => Effect.map(${all}, (#bound) => ({ ...#scope, ...#bound })))`
        const [bindings, options] = applied?.args ?? []
        return applied
          ? asSteps(use, { ...applied, args: [bindings, options && hole(options)] }, [step])
          : passedOn(use, step)
      }
    },
    "Effect.allWith": {
      becomes: "`(effects) => Effect.all(effects, options)`",
      rewrite: (use) => expand(use, "Effect.all($0, $1)", undefined, use.args)
    },
    "Effect.reduce": {
      becomes: "The same, with a function that gives the first state",
      example: "Effect.runSync(Effect.reduce([1, 2], 0, (sum, n) => Effect.succeed(sum + n)))",
      rewrite(use) {
        const [seed, step] = use.args.slice(-2)
        if (!seed || !step) return passedOn(use, "Effect.reduce(items, () => zero, f)")
        return patch(use.node, [[seed, lazySeed(seed, step)]])
      }
    },
    "Effect.reduceWhile": {
      becomes: "`Effect.reduce`, with a step that keeps the state once the test fails",
      example:
        "Effect.runSync(Effect.reduceWhile([1, 2, 3], 0, { while: (sum) => sum < 3, body: (sum, n) => Effect.succeed(sum + n) }))",
      rewrite(use) {
        const [seed, options] = use.args.slice(-2)
        const [test, body] = valuesIn(options, ["while", "body"]) ?? []
        const template = "(#state, #item, #index) => $1(#state) ? $2(#state, #item, #index) : Effect.succeed(#state)"
        const step = test && body && fill(use, template, [undefined, test, body])
        if (!seed || !options || !step) return passedOn(use, `Effect.reduce(items, () => zero, ${template})`)
        return edited(use, "Effect.reduce", [
          [seed, lazySeed(seed, undefined)],
          [options, step]
        ])
      }
    },
    "Effect.partition": {
      becomes: "The same, with the names of a destructured pair exchanged, or else the pair",
      differs: "v4 puts the successes first.",
      example: "Effect.runSync(Effect.partition([1, 2], (n) => (n > 1 ? Effect.succeed(n) : Effect.fail(n))))",
      rewrite(use) {
        const applied = appliedOf(use, 2)
        if (!applied) return passedOn(use, "Effect.partition(items, f)")
        if (patternTaking(use.node)) return undefined
        const swap = "Effect.map(([#passes, #fails]) => Tuple.make(#fails, #passes))"
        return asSteps(use, applied, [swap], edited(use, use.api))
      }
    }
  },
  syntax: [
    onSyntax(["ArrayPattern"], {
      api: "Effect.partition",
      becomes: "`[passes, fails]` for `[fails, passes]`",
      when: isPartitionPattern,
      rewrite: swapped
    }),
    optionsRule
  ]
})
