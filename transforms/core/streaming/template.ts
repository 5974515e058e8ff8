// Rows that say what a call becomes as text: `$0` is its subject, `$1` its first argument, `#name` a new variable.
import {
  annotationOf,
  apiOf,
  calleeApiOf,
  type Context,
  descendantsOf,
  isCall,
  isFunction,
  isMember,
  isTypeScript,
  keyOf,
  literalOf,
  moduleOf,
  type Node,
  type Part,
  receiver,
  sequence,
  textOf,
  unwrap,
  verbatim
} from "../../../src/kit/index.js"

const isNode = (part: Part | undefined): part is Node => typeof part === "object" && "type" in part

/** A variable name that hides nothing which `within` reads. */
export function freshName(wish: string, within: Node): string {
  const words = new Set(textOf(within).match(/[\w$]+/g))
  let name = wish
  for (let suffix = 2; words.has(name); suffix++) name = wish + suffix
  return name
}

/** Evaluating it later, or more than once, makes no difference. */
export function isStable(node: Node): boolean {
  const inner = unwrap(node)
  if (isFunction(inner) || literalOf(inner) !== undefined || /^(Identifier|ThisExpression)$/.test(inner.type))
    return true
  if (isMember(inner)) return isStable(inner.object) && isStable(inner.property)
  if (inner.type === "BinaryExpression") return isStable(inner.left) && isStable(inner.right)
  if (inner.type === "TemplateLiteral") return inner.expressions.every(isStable)
  if (!isCall(inner)) return false
  const binds = keyOf(inner.callee) === "bind" && isStable(inner.callee)
  return (binds || calleeApiOf(inner) !== undefined) && inner.arguments.every(isStable)
}

export const suspends = (node: Node): boolean =>
  !isFunction(node) &&
  descendantsOf(node, (each) => !isFunction(each)).some(({ type }) => /^(Yield|Await)Expression$/.test(type))

export const bare = (node: Node): Node =>
  node.type === "ParenthesizedExpression" && node.expression.type !== "SequenceExpression"
    ? bare(node.expression)
    : node

/** As the body of an arrow function. */
export const asBody = (node: Node): Part => (textOf(node).startsWith("{") ? sequence("(", node, ")") : node)

/** As the docs show a template. */
export const shown = (template: string): string =>
  template.replace(/\$(\d)/g, (_, index: string) => ["self", "a", "b", "c"][Number(index)] ?? "").replaceAll("#", "")

const PLACE = /(\$\d|#\w+)/

/** The places of `template` that are evaluated late or twice. */
function deferredIn(template: string): Array<number> {
  const late = /=>(.*)/s.exec(template)?.[1] ?? ""
  return [0, 1, 2, 3].filter((index) => late.includes(`$${index}`) || template.split(`$${index}`).length > 2)
}

const APPLIED = /\$(\d)\(((?:#\w+(?:, )?)*)\)/g

interface Filling {
  readonly template: string
  readonly values: ReadonlyArray<Part | undefined>
  /** The names that variables of the template take over from a function's parameters. */
  readonly names: ReadonlyMap<string, string>
  /** The places that now hold the body of a function. */
  readonly bodies: ReadonlySet<number>
}

/** Where the template calls a short function that is written in place, its body stands for the call. */
function inlined(original: string, given: ReadonlyArray<Part | undefined>): Filling {
  const [values, names, bodies] = [[...given], new Map<string, string>(), new Set<number>()]
  const template = original.replace(APPLIED, (call, place: string, list: string) => {
    const index = Number(place)
    const value = given[index]
    const fn = isNode(value) ? bare(value) : undefined
    if (!isFunction(fn) || fn.params.some(({ type }) => type === "RestElement")) return call
    const variables = list.split(", ").filter(Boolean).slice(0, fn.params.length)
    const others = given.filter((each) => each !== value).filter(isNode)
    const isFree = (parameter: Node, at: number): boolean =>
      parameter.type === "Identifier" &&
      !annotationOf(parameter) &&
      (names.get(variables[at] ?? "") ?? parameter.name) === parameter.name &&
      !original.replaceAll(variables[at] ?? "#", "").includes(`#${parameter.name}`) &&
      others.every((other) => freshName(parameter.name, other) === parameter.name)
    const isShort = fn.body.type !== "BlockStatement" && !fn.async && !annotationOf(fn)
    const isCalledOnce = original.split(`$${place}`).length === 2
    if (!isShort || !isCalledOnce || variables.length < fn.params.length || !fn.params.every(isFree))
      return `$${place}(${variables.join(", ")})`
    fn.params.forEach((parameter, at) => names.set(variables[at] ?? "", textOf(parameter)))
    values[index] = bare(fn.body)
    bodies.add(index)
    return `$${place}`
  })
  const isUnread = (name: string): boolean => !names.has(name) && template.split(name).length === 2
  const tidy = template.replace(/\((#\w+)\) =>/g, (head, name: string) => (isUnread(name) ? "() =>" : head))
  return { template: bodies.size > 0 ? tidy : template, values, names, bodies }
}

/** `undefined`, with a finding, if a value cannot move to its place. */
export function fill(use: Context, original: string, given: ReadonlyArray<Part | undefined>): Part | undefined {
  const { template, values, names, bodies } = inlined(original, given)
  for (const value of deferredIn(template).map((index) => (bodies.has(index) ? undefined : values[index]))) {
    if (!isNode(value) || isStable(value) || apiOf(value) !== undefined) continue
    if (suspends(value)) {
      return use.manual({
        message: "The v4 form reads an argument inside a function, where `yield` and `await` cannot stand.",
        fix: `Give the argument a name, and write \`${shown(template)}\`.`
      })
    }
    use.review(
      {
        message: "v3 evaluated this argument once, up front. The v4 form evaluates it each time it is needed.",
        fix: "If that matters, give it a name before the call."
      },
      value
    )
  }
  const pieces = (isTypeScript(moduleOf(use.node).file) ? template : template.replaceAll(" as const", "")).split(PLACE)
  return pieces.map((piece, index): Part => {
    if (index % 2 === 0) return piece
    if (piece.startsWith("#")) return verbatim(names.get(piece) ?? freshName(piece.slice(1), use.node))
    const value = values[Number(piece.slice(1))] ?? "undefined"
    if (!isNode(value)) return value
    const isTest = pieces[index + 1]?.startsWith(" ?") && !/^(Binary|Logical|Unary)Expression$/.test(value.type)
    if (isTest || /^[.(]/.test(pieces[index + 1] ?? "") || pieces[index - 1]?.endsWith("!")) return receiver(value)
    return pieces[index - 1]?.endsWith("=> ") ? asBody(value) : value
  })
}
