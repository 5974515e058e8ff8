// Functions that take their subject first, or leave it to a pipe.
import {
  type Call,
  call,
  calleeApiOf,
  callOf,
  code,
  type Documented,
  hole,
  isCall,
  isMember,
  isSpread,
  keyOf,
  literalOf,
  type Node,
  ownerOf,
  parentOf,
  type Part,
  type PlainRule,
  receiver,
  reference,
  textOf,
  unwrap,
  type Use
} from "../../../src/kit/index.js"

export interface Dual {
  /** `undefined` where the function waits for it. */
  readonly self: Node | undefined
  readonly args: ReadonlyArray<Node>
}

/** `arity` counts the subject. `undefined` if the arguments are not in sight. */
export function dualOf({ isCalled, args }: Use, arity: number): Dual | undefined {
  if (args.some(isSpread) || (!isCalled && arity > 1)) return undefined
  return args.length >= arity ? { self: args[0], args: args.slice(1) } : { self: undefined, args }
}

/** The pipe that `step` is a step of, and what comes before it there. */
export function pipeAround(step: Node): { readonly pipe: Call; readonly previous: Node } | undefined {
  const pipe = parentOf(step)
  const index = isCall(pipe) ? pipe.arguments.indexOf(step as never) : -1
  if (!isCall(pipe) || index < 0) return undefined
  const isFunctionForm = /^(pipe|flow)$/.test(calleeApiOf(pipe) ?? "")
  const start =
    isMember(pipe.callee) && keyOf(pipe.callee) === "pipe" && !isFunctionForm ? pipe.callee.object : undefined
  const previous = pipe.arguments[index - 1] ?? start
  return previous && (start || isFunctionForm) ? { pipe, previous } : undefined
}

/** Reading it twice costs nothing and changes nothing. */
export function isRepeatable(node: Node): boolean {
  const inner = unwrap(node)
  const owner = keyOf(inner) === undefined ? undefined : ownerOf(inner)
  return owner
    ? isRepeatable(owner)
    : /^(Identifier|ThisExpression)$/.test(inner.type) || literalOf(inner) !== undefined
}

/** A name for a new parameter around `node`, which shadows nothing there. */
export function freeName(node: Node, wanted: string): string {
  const words = new Set(textOf(node).match(/[\w$]+/g))
  let name = wanted
  while (words.has(name)) name += "_"
  return name
}

export const outOfSight = (use: Use, form: string): undefined =>
  use.manual({
    message: "It changes in v4, and its arguments or its subject are not in sight here.",
    fix: `Write ${form}.`
  })

/** `result` in place of the use, in parentheses if it is an object that would start a statement or an arrow's body. */
export function asObject(use: Use, result: Part): Part {
  const holder = parentOf(use.node)
  return /^(ArrowFunctionExpression|ExpressionStatement)$/.test(holder?.type ?? "") ? code`(${result})` : result
}

interface Expansion extends Documented {
  readonly arity: number
  /** The subject stands more than once in the result. */
  readonly repeats?: boolean
  /** A member of the subject is read, so it may need parentheses. */
  readonly readsMember?: boolean
  readonly build: (self: Part, ...args: ReadonlyArray<Node>) => Part
}

/** A function that v4 lacks, written out. Where it waits for its subject, it becomes an arrow function. */
export const expanded = ({ arity, repeats, readsMember, build, ...docs }: Expansion): PlainRule => ({
  ...docs,
  rewrite: (use) => {
    const dual = dualOf(use, arity)
    // Only as an argument, or called at once, does an arrow function learn the type of its parameter.
    if (!dual || !(dual.self || isCall(parentOf(use.node)))) return outOfSight(use, docs.becomes)
    const { self, args } = dual
    if (self && (!repeats || isRepeatable(self))) return build(readsMember ? receiver(self) : hole(self), ...args)
    const name = freeName(use.node, "self")
    const arrow = code`(${name}) => ${build(name, ...args)}`
    return self ? call(reference("pipe"), self, arrow) : callOf(use.node) ? code`(${arrow})` : arrow
  }
})
