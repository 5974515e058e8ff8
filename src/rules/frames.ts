// One view of `f(x, a)`, `f(a)(x)`, `x.pipe(f(a))`, `pipe(x, f(a))` and `x.f(a)`: a subject, and links applied to it.
import { type Call, isCall, isMember, isSpread, keyOf, type Node, unwrap } from "../parse/nodes.js"
import { apiOf } from "../resolve/bindings.js"
import type { Library } from "../resolve/library.js"
import { moduleOf } from "../resolve/module.js"
import type { Calling, Link } from "./transform.js"

export interface Frame {
  readonly call: Call
  readonly style: "pipe" | "pipe function" | "method" | "applied"
  readonly subject: Node
  readonly links: ReadonlyArray<Link>
}

export const methodApi = ({ mainModule }: Library, name: string): string => `${mainModule.toLowerCase()}.${name}`

/** A link as a pipe holds it: `f(a)` or `f`. */
export function linkOf(node: Node): Link {
  const inner = unwrap(node)
  return isCall(inner)
    ? { api: apiOf(inner.callee), node, callee: inner.callee, args: inner.arguments, isCalled: true }
    : { api: apiOf(inner), node, callee: inner, args: [], isCalled: false }
}

function isDataFirst(calling: Calling | undefined, args: ReadonlyArray<Node>): boolean {
  if (calling === undefined || calling === "curried" || args.length === 0) return false
  if (calling === "unary") return true
  return typeof calling.dataFirst === "number" ? args.length >= calling.dataFirst : calling.dataFirst(args)
}

export interface Vocabulary {
  readonly callingOf: (api: string) => Calling | undefined
  readonly isMethod: (name: string) => boolean
}

export function frameOf(call: Node, { callingOf, isMethod }: Vocabulary): Frame | undefined {
  if (!isCall(call)) return undefined
  const { callee, arguments: args } = call
  const first = args[0]
  const subject = first && !isSpread(first) ? first : undefined
  const api = apiOf(callee)
  if (subject && api !== undefined && moduleOf(call).library.pipes.includes(api))
    return { call, style: "pipe function", subject, links: args.slice(1).map(linkOf) }
  if (subject && api !== undefined && isDataFirst(callingOf(api), args)) {
    return {
      call,
      style: "applied",
      subject,
      links: [{ api, node: call, callee, args: args.slice(1), isCalled: true }]
    }
  }
  if (isMember(callee) && !(api !== undefined && callingOf(api))) {
    const name = keyOf(callee) ?? ""
    if (name === "pipe") return { call, style: "pipe", subject: callee.object, links: args.map(linkOf) }
    if (!isMethod(name)) return undefined
    const link = {
      api: methodApi(moduleOf(call).library, name),
      node: call,
      callee: callee.property,
      args,
      isCalled: true
    }
    return { call, style: "method", subject: callee.object, links: [link] }
  }
  const curried = isCall(unwrap(callee)) ? linkOf(callee) : undefined
  const calling = curried?.api === undefined ? undefined : callingOf(curried.api)
  return curried && calling && subject && args.length === 1 && !isDataFirst(calling, curried.args)
    ? { call, style: "applied", subject, links: [curried] }
    : undefined
}
