// All the places that a value may come from: through lists, loops, callbacks, patterns and the calls in its own file.
import {
  annotationOf,
  apiOf,
  branchesOf,
  type Call,
  calleeApiOf,
  callOf,
  definitionOf,
  isCall,
  isFunction,
  isMember,
  isNamed,
  isSpread,
  keyOf,
  type Node,
  outermost,
  parentOf,
  returnsOf,
  targetOf,
  unwrap,
  usesOf,
  valueOf
} from "../../../src/kit/index.js"
import { settled } from "./field-shapes.js"
import type { Shape } from "./shape.js"
import { shapeOf } from "./shapes.js"

/** In a path: any item of a list, or any value of an object. */
export const ANY = Symbol("any")

export type Path = ReadonlyArray<string | symbol>

/** The value is found by following `path` into `node`. */
export interface Source {
  readonly node: Node
  readonly path: Path
}

const VISITS_ITEMS = /^(map|flatMap|forEach|filter|find(Last)?(Index)?|some|every)$/
const KEEPS_ITEMS = /^(filter|slice|concat|(to)?[Ss]ort(ed)?|(to)?[Rr]everse(d)?|values)$/
const MOST_STEPS = 400

/** The list whose items a callback is given. */
function listFor(callback: Node): Node | undefined {
  const call = parentOf(outermost(callback))
  if (!isCall(call)) return undefined
  const api = calleeApiOf(call)
  if (api === undefined)
    return isMember(call.callee) && VISITS_ITEMS.test(keyOf(call.callee) ?? "") ? call.callee.object : undefined
  if (!/^(Array|Record|Effect\.(?=forEach))/.test(api) || !VISITS_ITEMS.test(api.split(".")[1] ?? "")) return undefined
  const pipe = parentOf(call)
  if (call.arguments[0] !== outermost(callback)) return call.arguments[0]
  return isCall(pipe) && calleeApiOf(pipe) === "pipe" && pipe.arguments[1] === call ? pipe.arguments[0] : undefined
}

/** Where a function is named or written in its own file. */
export function mentionsOf(fn: Node): Array<Node> {
  const holder = parentOf(outermost(fn))
  if (fn.type === "FunctionDeclaration") return usesOf(fn.id ?? undefined)
  return holder?.type === "VariableDeclarator" ? usesOf(holder.id) : [fn]
}

const givenTo = (fn: Node, index: number, path: Path): Array<Source> =>
  mentionsOf(fn).flatMap((mention) => {
    const argument = callOf(outermost(mention))?.arguments[index]
    const list = index === 0 ? listFor(mention) : undefined
    return argument ? { node: argument, path } : list ? { node: list, path: [ANY, ...path] } : []
  })

/** Climbs out of a pattern, to what fills it. A parameter stays a source too, as its function may be called elsewhere. */
function filling(pattern: Node, path: Path): { readonly next: Array<Source>; readonly parameter?: Source } {
  const holder = parentOf(pattern)
  if (holder?.type === "ObjectProperty") return filling(parentOf(holder) as Node, [keyOf(holder) ?? ANY, ...path])
  if (holder?.type === "ArrayPattern")
    return filling(holder, [String(holder.elements.indexOf(pattern as never)), ...path])
  if (holder?.type === "AssignmentPattern") return filling(holder, path)
  if (isFunction(holder) && holder.params.includes(pattern as never))
    return { next: givenTo(holder, holder.params.indexOf(pattern as never), path), parameter: { node: pattern, path } }
  if (holder?.type !== "VariableDeclarator") return { next: [] }
  const loop = parentOf(parentOf(holder) as Node)
  if (loop?.type === "ForOfStatement") return { next: [{ node: loop.right, path: [ANY, ...path] }] }
  const written = usesOf(pattern.type === "Identifier" ? pattern : undefined).flatMap((use) => writtenTo(use, path))
  return { next: [...[holder.init, annotationOf(pattern)].flatMap((node) => (node ? { node, path } : [])), ...written] }
}

/** `name = value` and `name.push(value)`. */
function writtenTo(name: Node, path: Path): Array<Source> {
  const holder = parentOf(name)
  if (holder?.type === "AssignmentExpression" && holder.left === name) return [{ node: holder.right, path }]
  const pushed = isMember(holder) && keyOf(holder) === "push" && path.length > 0 ? callOf(holder)?.arguments : undefined
  return pushed?.map((node) => ({ node, path: path.slice(1) })) ?? []
}

const resultsOf = (fn: Node | undefined, path: Path): Array<Source> => {
  const source = fn && definitionOf(fn)
  return isFunction(source) && !source.async && !source.generator
    ? returnsOf(source).map((node) => ({ node, path }))
    : []
}

function behindCall({ callee, arguments: [first] }: Call, path: Path): Array<Source> {
  if (apiOf(callee) !== undefined) return []
  const name = isMember(callee) ? (keyOf(callee) ?? "") : ""
  if (isMember(callee) && isNamed(callee.object, "Object") && first) {
    if (name === "entries") return path[1] === "1" ? [{ node: first, path: [ANY, ...path.slice(2)] }] : []
    return name === "values" && path.length > 0 ? [{ node: first, path: [ANY, ...path.slice(1)] }] : []
  }
  const own = resultsOf(callee, path)
  if (own.length > 0 || !isMember(callee)) return own
  if (/^(find(Last)?|at|pop|shift)$/.test(name)) return [{ node: callee.object, path: [ANY, ...path] }]
  if (path.length === 0) return []
  if (name === "map") return resultsOf(first, path.slice(1))
  return KEEPS_ITEMS.test(name) ? [{ node: callee.object, path: [ANY, ...path.slice(1)] }] : []
}

function inside(node: Node, path: Path): Array<Source> {
  const [key, ...rest] = path
  if (key === undefined) return []
  if (node.type === "ObjectExpression")
    return node.properties.flatMap((entry) => {
      if (entry.type === "SpreadElement") return { node: entry.argument, path }
      return key === ANY || keyOf(entry) === key ? { node: valueOf(entry), path: rest } : []
    })
  if (node.type !== "ArrayExpression") return []
  const isPlaced = key !== ANY && !node.elements.some((item) => item && isSpread(item))
  return node.elements.flatMap((item, index) => {
    if (item?.type === "SpreadElement") return { node: item.argument, path: [ANY, ...rest] }
    return item && (!isPlaced || key === String(index)) ? { node: item, path: rest } : []
  })
}

/** `isEnd` stops at an expression that the caller can read further by itself. */
export function sourcesOf(start: Node, startPath: Path = [], isEnd?: (source: Source) => boolean): Array<Source> {
  const found: Array<Source> = []
  const queue: Array<Source> = [{ node: start, path: startPath }]
  const seenAt = new Map([[start, queue.slice()]])
  const isNew = (source: Source): boolean => !seenAt.get(source.node)?.some((seen) => isSame(seen, source))
  for (const each of queue) {
    const { path } = each
    const node = unwrap(each.node)
    const target = isEnd?.({ node: each.node, path }) ? undefined : (targetOf(node) ?? null)
    let next: Array<Source> = []
    const pattern = node.type === "ObjectPattern" ? node : target?.kind === "binding" ? target.id : undefined
    if (pattern) {
      const filled = filling(pattern, path)
      next = filled.next
      if (filled.parameter) found.push(filled.parameter)
      if (filled.parameter && next.length === 0) continue
    } else if (target?.kind === "expression") next = [{ node: target.node, path }]
    else if (target === null) {
      const branches = branchesOf(node)
      if (branches.length > 1) next = branches.map((branch) => ({ node: branch, path }))
      else if (isMember(node)) next = [{ node: node.object, path: [keyOf(node) ?? ANY, ...path] }]
      else next = isCall(node) ? behindCall(node, path) : inside(node, path)
    }
    if (next.length === 0 || queue.length > MOST_STEPS) found.push({ node, path })
    else {
      for (const source of next.filter(isNew)) {
        queue.push(source)
        seenAt.set(source.node, [...(seenAt.get(source.node) ?? []), source])
      }
    }
  }
  return found
}

const isSame = (a: Source, b: Source): boolean =>
  a.node === b.node && a.path.length === b.path.length && a.path.every((key, index) => key === b.path[index])

function partsAt(whole: Shape, [key, ...rest]: Path): Array<Shape> {
  if (key === undefined) return [whole]
  if (key === "value") return whole.members().flatMap((member) => partsAt(member, rest))
  const [name, ...deeper] = rest
  const parts =
    key === "members" ? whole.members().map((member, index) => [String(index), member] as const) : whole.fields
  if (typeof key !== "string" || !/^(fields|members|elements)$/.test(key)) return []
  return [...parts].flatMap(([at, part]) =>
    name === ANY || name === at ? partsAt(key === "fields" ? settled(part) : part, deeper) : []
  )
}

const isKnownSchema = ({ node }: Source): boolean => (shapeOf(node)?.form ?? "unknown") !== "unknown"

/** The schemas that are seen to reach an expression. Others may too. */
export const shapesReaching = (node: Node, path: Path = []): Array<Shape> =>
  sourcesOf(node, path, isKnownSchema).flatMap((source) => {
    const whole = shapeOf(source.node)
    return whole && whole.form !== "unknown" ? partsAt(whole, source.path) : []
  })
