// Rewrites a dual function in the style that it is called in.
import {
  argumentRange,
  type Call,
  call,
  callOf,
  code,
  type Code,
  constantValueOf,
  type Context,
  type Documented,
  inTicks,
  isCall,
  isFunction,
  isLaidOutInLines,
  isSpread,
  keyOf,
  linkOf,
  type Member,
  moduleOf,
  type Node,
  objectOf,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  propertyOf,
  rangeOf,
  reference,
  type Replacement,
  typeArguments,
  typeArgumentsOf,
  unwrap,
  type Use,
  verbatim
} from "../../../src/kit/index.js"
import { flowAround, stageOf } from "./pipes.js"
import { fill, freshName, shown } from "./template.js"

export interface Applied {
  /** Only in a data-first call. */
  readonly subject: Node | undefined
  readonly args: ReadonlyArray<Node>
}

/** `arity` counts the subject, and no options. */
export function appliedOf(use: Use, arity: number): Applied | undefined {
  const { args } = use
  if (args.some(isSpread) || (!use.isCalled && arity > 1)) return undefined
  const [first] = args
  const isDataFirst = args.length >= arity && !(first && arity > 1 && isFunction(unwrap(first)))
  return isDataFirst ? { subject: first, args: args.slice(1) } : { subject: undefined, args }
}

/** For a function whose last argument, if any, is a bag of options. */
export function appliedWithOptions(use: Use, arity: number): Applied | undefined {
  const endsInOptions = use.args.length === arity && objectOf(use.args.at(-1)) !== undefined
  return appliedOf(use, endsInOptions ? arity + 1 : arity)
}

export const passedOn = (use: Use, becomes: string): undefined =>
  use.manual({
    message: "v4 takes other arguments, and these are not written out.",
    fix: `Write ${inTicks(shown(becomes))}.`
  })

/** The use with another name, and some of its arguments replaced. */
export const edited = (use: Use, name: Part, replacements: ReadonlyArray<Replacement> = []): Code =>
  patch(use.node, [
    // Type arguments belong to the old signature.
    [
      {
        start: rangeOf(use.callee).start,
        end: use.isCalled ? argumentRange(use.node).start - 1 : rangeOf(use.node).end
      },
      name
    ],
    ...replacements
  ])

/** Drops an argument or a step that is not the first. */
export function without(item: Node): Replacement {
  const holder = parentOf(item)
  const items: ReadonlyArray<Node> = isCall(holder)
    ? holder.arguments
    : holder?.type === "ObjectExpression"
      ? holder.properties
      : []
  const index = items.indexOf(item)
  const [previous, next] = [items[index - 1], items[index + 1]]
  const { start, end } = rangeOf(item)
  return [previous ? { start: rangeOf(previous).end, end } : { start, end: next ? rangeOf(next).start : end }, ""]
}

/** New names for keys of an object literal. */
export function withKeys(bag: Node | undefined, names: Readonly<Record<string, string>>): Array<Replacement> {
  const properties = bag?.type === "ObjectExpression" ? bag.properties : []
  return properties.flatMap((property): Array<Replacement> => {
    const name = names[keyOf(property) ?? ""]
    if (name === undefined || property.type === "SpreadElement") return []
    const isShorthand = property.type === "ObjectProperty" && property.shorthand
    return [isShorthand ? [property, [`${name}: `, verbatim(keyOf(property) ?? "")]] : [property.key, name]]
  })
}

const withSubject = (step: string): string =>
  step.includes("(") ? step.replace("(", "($0, ").replace("($0, )", "($0)") : `${step}($0)`

const nested = (steps: ReadonlyArray<string>): string =>
  steps.reduce((inner, step) => withSubject(step).replace("$0", () => inner), "$0")

/** `value`, which is no function, with data-last `steps` applied to it data-first. */
export const through = (
  use: Context,
  value: Part,
  steps: ReadonlyArray<string>,
  args: ReadonlyArray<Part | undefined> = []
): Part | undefined => fill(use, nested(steps), [value, ...args])

const TAKES_NOTHING_PIPEABLE = /^(Queue\.|TQueue\.|Random\.|Stream\.(from\w*Queue|repeatValue))/

/** Data-last steps in the place of one. */
export function inPlaceOfStep(step: Node, steps: ReadonlyArray<Part>): Part {
  const [only] = steps
  if (only !== undefined && steps.length === 1) return only
  if (stageOf(step)?.previous || flowAround(step)) {
    const holder = parentOf(step)
    const separator = isCall(holder) && isLaidOutInLines(holder.arguments[0]) ? ",\n" : ", "
    return steps.map((each, index) => (index === 0 ? each : [verbatim(separator), each]))
  }
  // As a callback it has a type to go by, which `flow` would not pass on to generic steps.
  const isCallback = !callOf(step) && isCall(parentOf(step))
  const self = verbatim(freshName("self", step))
  if (!isCallback) return call(reference("flow"), ...steps)
  const isPipeable = !TAKES_NOTHING_PIPEABLE.test(linkOf(step).api ?? "")
  return code`(${self}) => ${isPipeable ? call(code`${self}.pipe`, ...steps) : call(reference("pipe"), self, ...steps)}`
}

/** The use as data-last templates, one after the other. `first` is a ready-made step in the use's own style. */
export function asSteps(
  use: Use,
  { subject, args }: { readonly subject: Node | undefined; readonly args: ReadonlyArray<Part | undefined> },
  steps: ReadonlyArray<string>,
  first?: Part
): Part | undefined {
  if (subject) return through(use, first ?? subject, steps, args)
  const parts = steps.map((step) => fill(use, step, [undefined, ...args]))
  if (!parts.every((part) => part !== undefined)) return undefined
  return inPlaceOfStep(use.node, first === undefined ? parts : [first, ...parts])
}

/** A row `[arity, ...steps]`. */
export type Steps = readonly [arity: number, ...steps: Array<string>]

export const stepsRule = ([arity, ...steps]: Steps, docs: Partial<Documented> = {}): PlainRule => ({
  becomes: steps.map((step) => inTicks(shown(step))).join(", then "),
  ...docs,
  rewrite: (use) => {
    const applied = appliedOf(use, arity)
    return applied ? asSteps(use, applied, steps) : passedOn(use, steps.join(", "))
  }
})

/** For a function that takes no subject. Its arguments are `$1` and so on. */
export const templateRule = (template: string): PlainRule => ({
  becomes: inTicks(shown(template)),
  rewrite: (use) =>
    use.isCalled && !use.args.some(isSpread) ? fill(use, template, [undefined, ...use.args]) : passedOn(use, template)
})

/** `q.offer(a)` as `Queue.offer(q, a)`, with the arguments laid out as they were. */
export function asFunctionCall(call: Call, member: Member, name: Part): Part {
  const [first] = call.arguments
  const end = first ? rangeOf(first).start : argumentRange(call).start
  const gap = moduleOf(call).text.slice(argumentRange(call).start, end)
  const opening = [
    name,
    "(",
    member.object,
    first ? "," : "",
    isLaidOutInLines(first) || gap !== "" || !first ? "" : verbatim(" ")
  ]
  return patch(call, [[{ start: rangeOf(call).start, end: argumentRange(call).start }, opening]])
}

/** The value of an option: `false` if it is absent, `undefined` if it is not known. */
export function flag(options: Node | undefined, key: string): boolean | undefined {
  const bag = objectOf(options)
  if (!options || !bag) return options ? undefined : false
  const property = propertyOf(bag, key)
  const value = property?.type === "ObjectProperty" ? constantValueOf(property.value) : undefined
  return property ? (typeof value === "boolean" ? value : undefined) : false
}

export const typeArgumentsAsWritten = (use: Use): Part => {
  const types = typeArgumentsOf(use.node)
  return types.length > 0 ? typeArguments(types) : ""
}
