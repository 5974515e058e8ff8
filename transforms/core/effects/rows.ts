// The kinds of row that the tables of Effect, Cause and Exit are made of.
import {
  apiOf,
  bagValues,
  call,
  calleeApiOf,
  callOf,
  code,
  definitionOf,
  descendantsOf,
  type Documented,
  inTicks,
  isCall,
  isFunction,
  isMember,
  isSpread,
  type Node,
  objectLiteral,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  propertyOf,
  rangeOf,
  receiver,
  reference,
  type Use
} from "../../../src/kit/index.js"
import { appliedOf, asSteps, edited, passedOn } from "../streaming/calls.js"
import { returning, type Shape } from "../streaming/results.js"
import { bare, fill, freshName, shown } from "../streaming/template.js"

/** A result, handed to the function `name`. */
export const passedTo = (name: string, inner?: Shape): Shape => ({
  any: (value, within) => code`${name}(${inner ? inner.any(value, within) : value})`,
  whole: (node) => code`${name}(${inner?.whole ? inner.whole(node) : bare(node)})`
})

const OPPOSITES: Readonly<Record<string, string>> = { "===": "!==", "!==": "===" }

export function not(test: Node): Part {
  const inner = bare(test)
  const opposite = inner.type === "BinaryExpression" ? OPPOSITES[inner.operator] : undefined
  if (opposite === undefined || inner.type !== "BinaryExpression") return code`!${receiver(inner)}`
  return patch(inner, [[{ start: rangeOf(inner.left).end, end: rangeOf(inner.right).start }, ` ${opposite} `]])
}

export const negation: Shape = { any: (value) => code`!${value}`, whole: not }

/** An expression with an operator in the place of `node`, in parentheses if its neighbours bind more tightly. */
export function loosely(node: Node, expression: Part, operator?: "&&" | "||"): Part {
  const holder = parentOf(node)
  const isOperand =
    holder?.type === "LogicalExpression"
      ? holder.operator !== operator
      : /^(Unary|Binary|Await|TSAs|TSSatisfies|TSNonNull)Expression$/.test(holder?.type ?? "") ||
        (holder?.type === "ConditionalExpression" && holder.test === node && !operator)
  return isOperand || callOf(node) || (isMember(holder) && holder.object === node) ? code`(${expression})` : expression
}

/** v3 called `fn` with nothing. v4 passes the error, which must not reach a parameter. */
export function withoutArguments(fn: Node): Part {
  const source = definitionOf(fn)
  const api = apiOf(source) ?? calleeApiOf(source) ?? ""
  // A written type does not tell: a function with a default parameter fits `() => A`.
  const takesNothing = isFunction(source)
    ? source.params.length === 0
    : /^(Function\.const\w+|\w+\.(none|empty))$/.test(api)
  return takesNothing ? fn : code`() => ${receiver(fn)}()`
}

type Adapt = (callback: Node, use: Use) => Part | undefined

/** The function `to`, with its last argument adapted. */
export const withCallback = (to: string, arity: number, adapt: Adapt, docs: Documented): PlainRule => ({
  ...docs,
  rewrite(use) {
    const callback = appliedOf(use, arity)?.args[arity - 2]
    if (!callback) return to === use.api ? undefined : passedOn(use, to)
    const adapted = adapt(callback, use) ?? callback
    return adapted === callback && to === use.api ? undefined : edited(use, to, [[callback, adapted]])
  }
})

/** A data-last call with a function in it, as `Option.map((n) => n + 1)`, learns its types only in a pipe. */
const needsPipe = (callback: Node): boolean =>
  isCall(callback) && calleeApiOf(callback) !== undefined && descendantsOf(callback).some(isFunction)

export const appliedTo = (callback: Node, value: Part): Part =>
  needsPipe(callback) ? call(reference("pipe"), value, callback) : call(receiver(callback), value)

/** `callback`, with its result handed to `wrapper`. */
export function handingOn(callback: Node, wrapper: string, parameter: string): Part {
  if (!needsPipe(callback)) return returning(callback, passedTo(wrapper), [parameter])
  const name = freshName(parameter, callback)
  return code`(${name}) => ${wrapper}(${appliedTo(callback, name)})`
}

/** The function `to`, whose callback hands its result to `wrapper`. */
export const wrapping = (to: string, arity: number, wrapper: string, parameter: string): PlainRule =>
  withCallback(to, arity, (callback) => handingOn(callback, wrapper, parameter), {
    becomes: `\`${to}\`, with \`${wrapper}\` around the callback's result`
  })

/** As nodes where they are written out, so that a template can look into them. */
export function valuesIn(options: Node | undefined, keys: ReadonlyArray<string>): Array<Part> | undefined {
  const bag = objectLiteral(options)
  return bagValues(options, keys)?.map((value, index) => {
    const property = bag && propertyOf(bag, keys[index] ?? "")
    return property?.type === "ObjectProperty" ? property.value : value
  })
}

/** Steps whose `$1` and so on are the values of `keys` in the one bag of options. */
export const fromBag = (keys: ReadonlyArray<string>, ...steps: ReadonlyArray<string>): PlainRule => ({
  becomes: steps
    .map((step) => inTicks(step.replace(/\$(\d)/g, (_, at) => keys[at - 1] ?? "").replaceAll("#", "")))
    .join(", then "),
  rewrite(use) {
    const applied = appliedOf(use, 2)
    const args = applied && valuesIn(applied.args[0], keys)
    return args ? asSteps(use, { subject: applied.subject, args }, steps) : passedOn(use, steps.join(", "))
  }
})

/** `template` with its subject at `$0`, or an arrow function of it where the use waits for one. */
export function expand(
  use: Use,
  template: string,
  subject: Node | undefined,
  args: ReadonlyArray<Part>
): Part | undefined {
  const isLoose = / (===|\?) /.test(template.replace(/\(.*\)/, ""))
  // A place that has no argument stands for options that were not given.
  const given = template.replace(/, \$(\d)(?=\))/g, (place, at) => (at > args.length ? "" : place))
  if (subject) {
    const result = fill(use, given, [subject, ...args])
    return result && isLoose ? loosely(use.node, result) : result
  }
  // Only as an argument, or called at once, does an arrow function learn the type of its parameter.
  if (!isCall(parentOf(use.node))) return passedOn(use, template)
  const self = freshName("self", use.node)
  const body = fill(use, given, [self, ...args])
  return body && loosely(use.node, code`(${self}) => ${body}`)
}

export const expansion = (arity: number, template: string): PlainRule => ({
  becomes: inTicks(shown(template)),
  rewrite(use) {
    const applied = use.args.some(isSpread) ? undefined : appliedOf(use, arity)
    return applied ? expand(use, template, applied.subject, applied.args) : passedOn(use, template)
  }
})
