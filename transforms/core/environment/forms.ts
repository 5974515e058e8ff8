// Rules that are one line of v4 code. In a form, `$name` is an argument of the old call and `%name` a new parameter.
import {
  at,
  call,
  callOf,
  code,
  type Documented,
  inTicks,
  isCall,
  isSpread,
  type Node,
  type NodeOf,
  objectLiteral,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  rangeOf,
  receiver,
  type Replacement,
  type Rules,
  table,
  textOf,
  unwrap,
  type Use
} from "../../../src/kit/index.js"
import { dualOf, freeName, outOfSight } from "../plain/duals.js"
import { mustStay, suspends } from "./timing.js"

type Values = Readonly<Record<string, Node | string | undefined>>
type Docs = Partial<Documented>

const PLACEHOLDER = /(\$\w+\(%\w+\)|[$%]\w+)/
const namesIn = (parameters: string): Array<string> => parameters.match(/\w+/g) ?? []
const shown = (form: string): string => inTicks(form.replace(/[$%](?=\w)/g, ""))

/** An arrow function whose body can stand where it is called, under its own name for the argument. */
function openable(fn: Values[string], others: string): { parameter: NodeOf<"Identifier">; body: Node } | undefined {
  if (typeof fn !== "object" || fn.type !== "ArrowFunctionExpression") return undefined
  const [parameter, second] = fn.params
  const isPlain = !fn.async && !fn.returnType && !fn.typeParameters && fn.body.type !== "BlockStatement" && !second
  return isPlain && parameter?.type === "Identifier" && !others.split(/[^\w$]+/).includes(parameter.name)
    ? { parameter, body: fn.body }
    : undefined
}

/** `form` with its placeholders filled in. Its new parameters shadow nothing in `place`. */
export function filled(form: string, values: Values, place: Node): Part {
  const [, called = "", argument] = /\$(\w+)\((%\w+)\)/.exec(form) ?? []
  const others = Object.entries(values).map(([name, value]) =>
    name === called || typeof value !== "object" ? "" : textOf(value)
  )
  const opened = openable(values[called], [...others, form.replace(/[$%]\w+/g, "")].join(" "))
  const pieces = form.split(PLACEHOLDER)
  return pieces.map((piece, index): Part => {
    if (index % 2 === 0) return piece
    if (opened && piece === argument) return pieces.indexOf(piece) === index ? opened.parameter : opened.parameter.name
    if (piece.startsWith("%")) return freeName(place, piece.slice(1))
    const [name = "", parameter] = namesIn(piece)
    const value = values[name] ?? "undefined"
    const operand = typeof value === "string" ? value : receiver(value)
    if (parameter === undefined) return /^[.(]/.test(pieces[index + 1] ?? "") ? operand : value
    if (opened && name === called) return pieces[index - 1]?.endsWith("=> ") ? opened.body : bare(opened.body)
    return code`${operand}(${freeName(place, parameter)})`
  })
}

const bare = (node: Node): Node => (node.type === "ParenthesizedExpression" ? node.expression : node)

const valuesOf = (names: ReadonlyArray<string>, args: ReadonlyArray<Node | string>): Values =>
  Object.fromEntries(names.map((name, index) => [name, args[index]]))

const isDeferred = (form: string, name: string): boolean => new RegExp(`=>.*\\$${name}\\b`).test(form)

const fits = (names: ReadonlyArray<string>, args: ReadonlyArray<Node>): boolean =>
  args.length <= names.length && !args.some(isSpread)

/** `filled`, with the values that cannot move into the form's callbacks evaluated first. */
function binding(form: string, values: Values, place: Node): Part {
  const early = Object.entries(values).flatMap(([name, value]) =>
    typeof value === "object" && isDeferred(form, name) && mustStay(value)
      ? { name, value, local: freeName(place, `${name}Now`) }
      : []
  )
  if (early.length === 0) return filled(form, values, place)
  const bound = { ...values, ...Object.fromEntries(early.map(({ name, local }) => [name, local])) }
  const parameters = early.map(({ local }) => local).join(", ")
  return call(code`((${parameters}) => ${filled(form, bound, place)})`, ...early.map(({ value }) => value))
}

/** A function that becomes `form`. Passed on, it becomes an arrow function. */
export const written = (parameters: string, form: string, docs: Docs = {}): PlainRule => ({
  becomes: shown(form),
  ...docs,
  rewrite: (use) => {
    const names = namesIn(parameters)
    if (use.isCalled ? !fits(names, use.args) : !isCall(parentOf(use.node))) return outOfSight(use, shown(form))
    if (use.isCalled) return binding(form, valuesOf(names, use.args), use.node)
    return code`(${names.join(", ")}) => ${filled(form, valuesOf(names, names), use.node)}`
  }
})

/** The same for a function whose first parameter is its subject, which a pipe may supply. */
export const writtenDual = (parameters: string, form: string, docs: Docs = {}): PlainRule => ({
  becomes: shown(form),
  ...docs,
  rewrite: (use) => {
    const names = namesIn(parameters)
    const dual = dualOf(use, names.length)
    const self = dual?.self ?? freeName(use.node, names[0] ?? "")
    const isPlaced = dual?.self !== undefined || isCall(parentOf(use.node))
    if (!dual || !isPlaced || !fits(names.slice(dual.self ? 0 : 1), use.args)) return outOfSight(use, shown(form))
    const result = binding(form, valuesOf(names, [self, ...dual.args]), use.node)
    if (dual.self) return result
    return callOf(use.node) ? code`((${self}) => ${result})` : code`(${self}) => ${result}`
  }
})

export const span = (nodes: ReadonlyArray<Node>): { start: number; end: number } => ({
  start: rangeOf(nodes[0] as Node).start,
  end: rangeOf(nodes.at(-1) as Node).end
})

/** The use under another name, with `parts` in place of the arguments `old`, or after all of them. */
export function withArguments(use: Use, name: Part, old: ReadonlyArray<Node>, parts: Part): Part {
  const last = use.args.at(-1)
  if (!last) return code`${name}(${parts})`
  const change: Replacement = old.length > 0 ? [span(old), parts] : [at(rangeOf(last).end), [", ", parts]]
  return patch(use.node, [[use.callee, name], change])
}

/** An operator that becomes another, `Module.name(arguments)`. It keeps its subject and its calling style. */
export const step = (parameters: string, form: string, docs: Docs = {}): PlainRule => ({
  becomes: shown(form),
  ...docs,
  rewrite: (use) => {
    const [, name = "", rest = ""] = /^([^(]+)\((.*)\)$/s.exec(form) ?? []
    const names = namesIn(parameters)
    const dual = dualOf(use, names.length + 1)
    if (!dual || dual.args.some((arg, index) => suspends(arg) && isDeferred(form, names[index] ?? "")))
      return outOfSight(use, shown(form))
    return withArguments(use, name, dual.args, filled(rest, valuesOf(names, dual.args), use.node))
  }
})

/** A ready-made value that becomes `form`. */
export const value = (form: string, docs: Docs = {}): PlainRule => ({
  becomes: shown(form),
  ...docs,
  isConstant: true,
  rewrite: (use) => filled(form, {}, use.node)
})

/** A type that becomes `form`, whatever its arguments were. */
export const type = (form: string): PlainRule => ({
  becomes: inTicks(form),
  rewrite: ({ node }) => (/ (\||=>) /.test(form) ? inPlaceOf(node, form) : form)
})

/** `rule`, which also reports what it wrote. */
export const reviewed = (rule: PlainRule, message: string, fix: string): PlainRule => ({
  ...rule,
  differs: message,
  rewrite: (use) => {
    const result = rule.rewrite(use)
    if (result) use.review({ message, fix, oncePerDeclaration: true })
    return result
  }
})

/** What `fn` gives when it is called without arguments. */
export function resultOfThunk(fn: Node): Part {
  const inner = unwrap(fn)
  const isShort = inner.type === "ArrowFunctionExpression" && inner.body.type !== "BlockStatement"
  return isShort ? bare(inner.body) : code`${receiver(fn)}()`
}

/** Rules that are written out, by their names in one module. */
export const within = (module: string, rules: Rules<PlainRule>): Rules<PlainRule> =>
  table(module, rules, (rule) => rule)

/** The use with one more option, in its options at `index` or in new ones. `undefined` if it has that option. */
export function withOption(use: Use, name: Part, index: number, option: string): Part | undefined {
  const given = use.args[index]
  const last = objectLiteral(given)?.properties.at(-1)
  if (!given) return withArguments(use, name, [], `{ ${option} }`)
  if (textOf(given).includes(option.replace(/:.*/, ""))) return undefined
  const change: Replacement = last ? [at(rangeOf(last).end), `, ${option}`] : [given, code`{ ...${given}, ${option} }`]
  return patch(use.node, [[use.callee, name], change])
}

const BINDS_TIGHTLY =
  /^((Optional)?Member|Binary|Logical|Unary|Await|TSAs|TSSatisfies|TSNonNull)Expression$|^TS(Array|Intersection|IndexedAccess)Type$/

/** `part`, which is made with a loose operator, in parentheses if the place of `node` needs them. */
export function inPlaceOf(node: Node, part: Part): Part {
  const holder = parentOf(node)
  const isTest = holder?.type === "ConditionalExpression" && holder.test === node
  return isTest || BINDS_TIGHTLY.test(holder?.type ?? "") ? ["(", part, ")"] : part
}
