import {
  call,
  calleeApiOf,
  code,
  defineTransform,
  inTicks,
  keyOf,
  literalOf,
  moduleOf,
  type Node,
  objectLiteral,
  type OperatorRule,
  parentOf,
  type Part,
  patch,
  piped,
  type PlainRule,
  propertyOf,
  renamed,
  type Step,
  table,
  typeArgumentsOf,
  usesOf,
  valueOf,
  verbatim
} from "../../src/kit/index.js"
import { type Field, inputTypeFor, ofMetadata } from "./effects/metadata.js"
import { negation, passedTo } from "./effects/rows.js"
import { fateOfOutput } from "./effects/schedule-output.js"
import { passedOn, type Steps, stepsRule, templateRule } from "./streaming/calls.js"
import { inEffect, type Shape } from "./streaming/results.js"
import { fill, freshName } from "./streaming/template.js"

const succeeding = passedTo("Effect.succeed")

type Row = readonly [to: string, fields: ReadonlyArray<Field>, shape?: Shape]

const CALLBACKS: Readonly<Record<string, Row>> = {
  "whileInput whileInputEffect": ["while", ["input"]],
  "whileOutput whileOutputEffect": ["while", ["output"]],
  untilInput: ["while", ["input"], negation],
  untilOutput: ["while", ["output"], negation],
  untilInputEffect: ["while", ["input"], inEffect(negation)],
  untilOutputEffect: ["while", ["output"], inEffect(negation)],
  "check checkEffect": ["while", ["input", "output"]],
  "map mapEffect": ["map", ["output"]],
  addDelay: ["addDelay", ["output"], succeeding],
  addDelayEffect: ["addDelay", ["output"]],
  modifyDelay: ["modifyDelay", ["output", "duration"], succeeding],
  modifyDelayEffect: ["modifyDelay", ["output", "duration"]],
  delayed: ["modifyDelay", ["duration"], succeeding],
  delayedEffect: ["modifyDelay", ["duration"]]
}

function typing(callback: Node): Array<Step> {
  const type = inputTypeFor(callback)
  return type ? [piped(code`Schedule.setInputType<${type}>()`)] : []
}

const withMetadata = ([to, fields, shape]: Row): OperatorRule => ({
  becomes: `\`Schedule.${to}\`, with a callback of \`{ ${fields.join(", ")} }\``,
  calling: { dataFirst: 2 },
  rewrite({ args: [callback] }) {
    if (!callback) return undefined
    const step = piped(call(`Schedule.${to}`, ofMetadata(callback, fields, { shape })))
    return fields[0] === "input" && fields.length > 1 ? [...typing(callback), step] : [step]
  }
})

/** `Schedule.tap` skips the step at which a schedule ends. `Schedule.map` does not. */
const tapping = (field: Field): OperatorRule => ({
  becomes: "`Schedule.map` to the same output, which also sees the last step",
  calling: { dataFirst: 2 },
  rewrite(use) {
    const [callback] = use.args
    if (!callback) return undefined
    if (field === "input" && use.earlier.some(({ api }) => api?.startsWith("Schedule.tap")))
      use.review({
        message: "v3 ran this before the taps above it. It now runs after them.",
        fix: "If the order matters, move it above them."
      })
    const [parameter] = callback.type === "ArrowFunctionExpression" && field === "output" ? callback.params : []
    const own = parameter?.type === "Identifier" && usesOf(parameter).length > 0 ? parameter.name : undefined
    const output = own ?? freshName("output", callback)
    const any: Shape["any"] = (effect) => code`Effect.as(${effect}, ${verbatim(output)})`
    const shape = { any, whole: (node: Node) => any(node, node) }
    const also = own ? [] : [output === "output" ? output : `output: ${output}`]
    const mapped = piped(code`Schedule.map(${ofMetadata(callback, [field], { shape, also, isTyped: false })})`)
    return field === "input" ? [...typing(callback), mapped] : [mapped]
  }
})

const recurring = (shape: Shape | undefined): PlainRule => ({
  becomes: "`Schedule.while` on `Schedule.identity()`, or the option `while` or `until` of `retry` and `repeat`",
  rewrite(use) {
    const [predicate] = use.args
    if (!predicate) return passedOn(use, "Schedule.while(Schedule.identity(), ({ input }) => ...)")
    const holder = parentOf(use.node)
    if (/^Effect\.(retry|repeat)$/.test(calleeApiOf(holder) ?? ""))
      return code`{ ${shape ? "until" : "while"}: ${predicate} }`
    const type = typeArgumentsOf(use.node)[0] ?? inputTypeFor(predicate)
    const test = ofMetadata(predicate, ["input"], { shape, isTyped: false })
    return type
      ? code`Schedule.identity<${type}>().pipe(Schedule.while(${test}))`
      : code`Schedule.while(Schedule.identity(), ${test})`
  }
})

const ELAPSED = "Schedule.map(({ elapsed }) => Duration.millis(elapsed))"
const inMillis = (duration: Node): Part =>
  typeof literalOf(duration) === "number" ? duration : code`Duration.toMillis(${duration})`
const within = (duration: Node): Part => {
  const name = freshName("elapsed", duration)
  return code`Schedule.while(({ ${name === "elapsed" ? name : `elapsed: ${name}`} }) => ${name} < ${inMillis(duration)})`
}

const STEPS: Readonly<Record<string, Steps>> = {
  as: [2, "Schedule.map(() => $1)"],
  asVoid: [1, "Schedule.map(() => undefined)"],
  delays: [1, "Schedule.map(({ duration }) => duration)"],
  delayedSchedule: [1, "Schedule.addDelay(({ output }) => Effect.succeed(output))"],
  repetitions: [1, "Schedule.map(({ attempt }) => attempt - 1)"]
}

const TEMPLATES: Readonly<Record<string, string>> = {
  linear:
    "Schedule.forever.pipe(Schedule.map(({ attempt }) => Duration.times(Duration.fromInputUnsafe($1), attempt)), Schedule.addDelay(({ output }) => Effect.succeed(output)))",
  succeed: "Schedule.map(Schedule.forever, () => $1)",
  sync: "Schedule.map(Schedule.forever, () => $1())"
}

const CONSTANTS: Readonly<Record<string, string>> = {
  "count repeatForever": "Schedule.forever",
  stop: "Schedule.map(Schedule.recurs(0), () => undefined)",
  elapsed: `Schedule.forever.pipe(${ELAPSED})`
}

const V3_METADATA: Readonly<Record<string, string>> = {
  recurrence: "recurrence: metadata.attempt",
  elapsed: "elapsed: Duration.millis(metadata.elapsed)",
  elapsedSincePrevious: "elapsedSincePrevious: Duration.millis(metadata.elapsedSincePrevious)"
}

export default defineTransform({
  id: "schedules",
  kind: "restructure",
  summary: "Schedule's callbacks take one object of metadata, and many constructors are now a few steps",
  rules: {
    ...table("Schedule", STEPS, (row) => stepsRule(row)),
    ...table("Schedule", TEMPLATES, templateRule),
    ...table("Schedule", CONSTANTS, (to): PlainRule => ({ becomes: inTicks(to), rewrite: () => to })),
    ...table("Schedule", { andThen: "concat", andThenEither: "concatResult", fromDelay: "duration" }, (to) =>
      renamed(`Schedule.${to}`)
    ),
    ...table(
      "Schedule",
      { "recurWhile recurWhileEffect": undefined, recurUntil: negation, recurUntilEffect: inEffect(negation) },
      recurring
    ),
    "Schedule.recurUpTo": {
      becomes: "`Schedule.forever`, for as long as less than that has elapsed",
      rewrite: ({ node, args: [duration] }) =>
        duration &&
        code`Schedule.forever.pipe(${fateOfOutput(node) === "dropped" ? "" : `${ELAPSED}, `}${within(duration)})`
    },
    "Schedule.fromDelays": {
      becomes: "`Schedule.duration` of each delay, joined with `Schedule.concat`",
      rewrite(use) {
        const [first, ...others] = use.args
        if (!first || use.args.some(({ type }) => type === "SpreadElement"))
          return passedOn(use, "Schedule.concat(Schedule.duration(a), Schedule.duration(b))")
        const steps = others.map((delay) => code`Schedule.concat(Schedule.duration(${delay}))`)
        return code`Schedule.duration(${first})${steps.length > 0 ? call(".pipe", ...steps) : ""}`
      }
    },
    "Schedule.cron": {
      becomes: "The same, with a `review` finding",
      rewrite(use) {
        use.review({
          message:
            "It now adds `CronParseError` to the errors of what it drives, and its output is the delay, not an interval.",
          fix: 'Where the error does not fit, add `Effect.catchTag("CronParseError", Effect.die)`.'
        })
        return undefined
      }
    },
    "Schedule.CurrentIterationMetadata": {
      becomes:
        "`Schedule.CurrentMetadata`, with `recurrence` for `attempt` and Durations for milliseconds if the file reads them",
      rewrite({ node }) {
        const { identifiers } = moduleOf(node)
        const fields = Object.entries(V3_METADATA).flatMap(([key, field]) => (identifiers.has(key) ? [field] : []))
        return fields.length === 0
          ? "Schedule.CurrentMetadata"
          : `Effect.map(Schedule.CurrentMetadata, (metadata) => ({ ...metadata, ${fields.join(", ")} }))`
      }
    }
  },
  operators: {
    ...table("Schedule", CALLBACKS, withMetadata),
    ...table("Schedule", { tapInput: "input", tapOutput: "output" } as const, tapping),
    "Schedule.upTo": {
      becomes: "`Schedule.while(({ elapsed }) => elapsed < millis)`",
      differs: "v4's `upTo({ duration })` goes once more when just that much has elapsed.",
      calling: { dataFirst: 2 },
      rewrite: ({ args: [duration] }) => (duration && !objectLiteral(duration) ? [piped(within(duration))] : undefined)
    },
    "Schedule.jitteredWith": {
      becomes: "`Schedule.modifyDelay`, by a random factor",
      calling: { dataFirst: 2 },
      rewrite(use) {
        const bag = objectLiteral(use.args[0])
        if (!bag || bag.properties.some((each) => keyOf(each) === undefined))
          return passedOn(use, "Schedule.modifyDelay")
        const [min, max] = (["min", "max"] as const)
          .map((key) => propertyOf(bag, key))
          .map((each) => each && valueOf(each))
        const template =
          "Schedule.modifyDelay(({ duration }) => Effect.map(Random.nextBetween($1, $2), (#factor) => Duration.toMillis(duration) * #factor))"
        const step = fill(use, template, [undefined, min ?? "0.8", max ?? "1.2"])
        return step ? [piped(step)] : undefined
      }
    }
  },
  types: {
    "Schedule.Schedule": {
      becomes: "The same, with `never` for the error before the requirements",
      example: "Schedule.Schedule<number, unknown, Scope.Scope>",
      rewrite: ({ node, args: [, , needs, ...more] }) =>
        needs && more.length === 0 && needs.type !== "TSNeverKeyword"
          ? patch(node, [[needs, code`never, ${needs}`]])
          : undefined
    }
  }
})
