import {
  apiOf,
  bindingOf,
  calleeApiOf,
  code,
  constantOf,
  constantValueOf,
  defineTransform,
  definitionOf,
  isCall,
  isMember,
  keyOf,
  literalOf,
  type Node,
  objectLiteral,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  type Replacement,
  table,
  textOf,
  unwrap,
  type Use,
  usesOf,
  withName
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { apiOfType, knownTypeOf } from "../effect/values/types.js"
import { dualOf, expanded, pipeAround } from "./plain/duals.js"
import { argumentsFor, collectionBehind } from "./plain/uses.js"

const MAKES_DURATION =
  /^(Duration\.(nanos|micros|millis|seconds|minutes|hours|days|weeks|zero|infinity|decode|sum|subtract|times|min|max|clamp|unsafeDivide)|DateTime\.distanceDuration)$/

function isDuration(node: Node): boolean {
  const source = definitionOf(node)
  const name = source.type === "TSTypeReference" ? apiOf(source.typeName) : (calleeApiOf(source) ?? apiOf(source))
  if (name === "Duration.Duration" || MAKES_DURATION.test(name ?? "")) return true
  const type = knownTypeOf(node)
  return type !== undefined && apiOfType(type.apparent()) === "Duration.Duration"
}

/** v4 takes only a Duration where v3 also took "5 seconds" or a number. */
function asDuration(input: Node): Part {
  const value = literalOf(input)
  const [, amount, unit] = /^(\d+(?:\.\d+)?) (milli|second|minute|hour|day|week)s?$/.exec(String(value)) ?? []
  if (amount !== undefined) return `Duration.${unit}s(${amount})`
  if (mayBeNegative(input)) return clamped(input)
  if (typeof value === "number") return code`Duration.millis(${input})`
  return isDuration(input) ? input : code`Duration.fromInputUnsafe(${input})`
}

function clamped(input: Node): Part {
  const isNumber = knownTypeOf(input)
    ?.members()
    .every(({ kind }) => kind === "number")
  return isNumber
    ? code`Duration.millis(Math.max(0, ${input}))`
    : code`Duration.max(Duration.fromInputUnsafe(${input}), Duration.zero)`
}

/** As in `a > b ? a - b : 0`. */
const isGuarded = (test: Node): boolean =>
  test.type === "BinaryExpression" && /^[<>]/.test(test.operator) && literalOf(test.right) === undefined

/** A variable that something is taken away from. */
const isLowered = (name: Node): boolean =>
  usesOf(bindingOf(name)?.id).some((use) => {
    const holder = parentOf(use)
    return holder?.type === "AssignmentExpression" && holder.operator === "-=" && holder.left === use
  })

/** Whether the code shows a way for a number to be below zero. */
function mayBeNegative(node: Node, depth = 0): boolean {
  const value = constantValueOf(node)
  if (value !== undefined) return Number(value) < 0
  const source = unwrap(constantOf(node))
  const any = (nodes: ReadonlyArray<Node | null>): boolean =>
    depth < 5 && nodes.some((each) => each && mayBeNegative(each, depth + 1))
  if (source.type === "BinaryExpression")
    return source.operator === "-" || (source.operator !== "**" && any([source.left, source.right]))
  if (source.type === "UnaryExpression") return source.operator === "-"
  if (source.type === "ConditionalExpression")
    return !isGuarded(source.test) && any([source.consequent, source.alternate])
  if (source.type === "Identifier" && isLowered(source)) return true
  if (source.type === "ArrayExpression") return any(source.elements)
  if (isCall(source) && isMember(source.callee) && /^(round|floor|ceil|trunc|min)$/.test(keyOf(source.callee) ?? ""))
    return any(source.arguments)
  if (isCall(source) && /^(Number|parse(Int|Float))$/.test(textOf(source.callee)))
    return any(source.arguments.slice(0, 1))
  return calleeApiOf(source) === "DateTime.distance" || any([collectionBehind(node) ?? null, ...argumentsFor(node)])
}

const NEVER_NEGATIVE = "A Duration can be negative in v4; v3 stopped at zero."

function atLeastZero(use: Use, result: Part, isApplied: boolean): Part {
  if (isApplied) return code`Duration.max(${result}, Duration.zero)`
  if (pipeAround(use.node)) return code`${result}, Duration.max(Duration.zero)`
  use.review({ message: NEVER_NEGATIVE, fix: "Pass the result through `Duration.max(Duration.zero)`." })
  return result
}

interface Signature {
  readonly to?: string
  /** What follows the subject. */
  readonly rest?: "duration" | "bounds" | "number"
  readonly mayGoNegative?: (args: ReadonlyArray<Node>) => boolean
}

const byNegativeNumber = ([factor]: ReadonlyArray<Node>): boolean => factor !== undefined && mayBeNegative(factor)
const comparison = (to: string): Signature => ({ to, rest: "duration" })

const signatures: Readonly<Record<string, Signature>> = {
  "format formatIso parts": {},
  "min max sum equals": { rest: "duration" },
  subtract: { rest: "duration", mayGoNegative: () => true },
  "between clamp": { rest: "bounds" },
  times: { rest: "number", mayGoNegative: byNegativeNumber },
  divide: { rest: "number" },
  unsafeDivide: { to: "divideUnsafe", rest: "number", mayGoNegative: byNegativeNumber },
  lessThan: comparison("isLessThan"),
  lessThanOrEqualTo: comparison("isLessThanOrEqualTo"),
  greaterThan: comparison("isGreaterThan"),
  greaterThanOrEqualTo: comparison("isGreaterThanOrEqualTo")
}

function boundsIn(bag: Node | undefined): Array<Replacement> {
  return (objectLiteral(bag)?.properties ?? []).flatMap((property): Array<Replacement> => {
    if (property.type !== "ObjectProperty") return []
    const bound = asDuration(property.value)
    if (bound === property.value) return []
    return [property.shorthand ? [property, code`${keyOf(property) ?? ""}: ${bound}`] : [property.value, bound]]
  })
}

const onDurations = ({ to, rest, mayGoNegative }: Signature, api: string): PlainRule => ({
  becomes: `\`${to ? `Duration.${to}` : api}\`, with each input made a Duration${mayGoNegative ? ", and no result below zero" : ""}`,
  rewrite: (use) => {
    const { self, args = [] } = dualOf(use, rest ? 2 : 1) ?? {}
    const inputs = [...(self ? [self] : []), ...(rest === "duration" ? args : [])]
    const changes = [
      ...(to ? [[use.callee, `Duration.${to}`] as const] : []),
      ...inputs.map((input) => [input, asDuration(input)] as const).filter(([input, made]) => made !== input),
      ...(rest === "bounds" ? boundsIn(args[0]) : [])
    ]
    const around = self ? undefined : pipeAround(use.node)
    const startsFromInput =
      around?.previous === around?.pipe.arguments[0] &&
      calleeApiOf(around?.pipe) === "pipe" &&
      around &&
      !isDuration(around.previous)
    const isClamped = mayGoNegative?.(args) === true
    if (changes.length === 0 && !startsFromInput && !isClamped) return undefined
    const call = [startsFromInput ? "Duration.fromInputUnsafe, " : "", patch(use.node, changes)]
    return isClamped ? atLeastZero(use, call, self !== undefined) : call
  }
})

const ofAmount = (_: unknown, api: string): PlainRule => ({
  becomes: "The same, with `Math.max(0, n)` where the code shows that the amount can be negative",
  example: `Duration.toMillis(${api}(2 - 5))`,
  rewrite: (use) => {
    const [amount] = use.args
    if (amount && mayBeNegative(amount)) return patch(use.node, [[amount, code`Math.max(0, ${amount})`]])
    if (!amount || constantValueOf(amount) === undefined) use.note("negative-durations")
    return undefined
  }
})

/** For a function that takes an input in both versions. */
const ofInput = (to: string, whenNegative: (use: Use, input: Node) => Part): PlainRule => ({
  becomes: `\`${to}\`, with nothing below zero where the code shows that the input can be`,
  rewrite: (use) => {
    const [input] = use.args
    if (input && mayBeNegative(input)) return whenNegative(use, input)
    return to === use.api ? undefined : withName(use, to)
  }
})

export default defineTransform({
  id: "durations",
  kind: "restructure",
  summary: "Makes the operands of Duration's functions Durations, and keeps results from going below zero",
  rules: {
    ...table("Duration", signatures, onDurations),
    ...table("Duration", { "millis seconds minutes hours days weeks": 0 }, ofAmount),
    ...table("Duration", { "nanos micros": 0 }, (): PlainRule => ({
      becomes: "The same, with no result below zero where the code shows that it can be",
      rewrite: (use) => (use.args[0] && mayBeNegative(use.args[0]) ? atLeastZero(use, use.node, true) : undefined)
    })),
    "Duration.decode": ofInput("Duration.fromInputUnsafe", (_, input) => clamped(input)),
    ...table("Duration", { "toMillis toSeconds toMinutes toHours toDays toWeeks": 0 }, (_, api) =>
      ofInput(api, (use, input) => patch(use.node, [[input, clamped(input)]]))
    ),
    "Duration.unsafeFormatIso": expanded({
      becomes: "`Option.getOrThrow(Duration.formatIso(self))`",
      differs: "effect 4.0.0 lacks `formatIso`.",
      arity: 1,
      build: (self) => code`Option.getOrThrow(Duration.formatIso(Duration.fromInputUnsafe(${self})))`
    }),
    "Duration.decodeUnknown": {
      becomes: "`SchemaCompat.durationFromUnknown`",
      example:
        '["3 hours", "Infinity", "-1 second", { seconds: 1 }].map((input) => Option.map(Duration.decodeUnknown(input), Duration.toMillis))',
      rewrite: (use) => {
        const differs =
          '`Duration.fromInput` is not typed for unknown values, and also takes "Infinity", objects and negative amounts.'
        const name = helperOr(use, "durationFromUnknown", { differs, nearest: "Duration.fromInput" })
        return name && withName(use, name)
      }
    }
  }
})
