// What a logger is given. v4 passes the fiber, where v3 passed its id, annotations and spans.
import {
  calleeApiOf,
  code,
  type Context,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Node,
  parentOf,
  type Part,
  patch,
  type Replacement,
  textOf,
  usesOf
} from "../../../src/kit/index.js"
import { freeName } from "../plain/duals.js"
import { dropping } from "./forms.js"

const MOVED = ["annotations", "spans", "fiberId", "context"]

const holderOf = (node: Node): Node => parentOf(node) as Node
const isFromEntries = (node: Node): boolean => isCall(node) && textOf(node.callee) === "Object.fromEntries"

/** One read of an option, as a read of the fiber. */
function reading(key: string, read: Node, fiber: Part, use: Context): Replacement | undefined {
  const holder = holderOf(read)
  const placed = (part: Part): Replacement =>
    holder.type === "ObjectProperty" && holder.shorthand ? [holder, [`${textOf(read)}: `, part]] : [read, part]
  if (key === "fiberId") return isMember(holder) && keyOf(holder) === "id" ? [read, fiber] : placed(code`${fiber}.id`)
  if (key === "annotations") {
    const record = code`${fiber}.getRef(References.CurrentLogAnnotations)`
    const entries = /^HashMap\.(toEntries|entries)$/.test(calleeApiOf(holder) ?? "") ? holder : read
    if (isFromEntries(holderOf(entries)))
      return [
        holderOf(entries),
        holderOf(holderOf(entries)).type === "ArrowFunctionExpression"
          ? code`({ ...${record} })`
          : code`{ ...${record} }`
      ]
    return placed(code`HashMap.fromIterable(Object.entries(${record}))`)
  }
  const isListed =
    holder.type === "SpreadElement" ||
    holder.type === "ForOfStatement" ||
    /^(Array\.from|Array\.fromIterable)$/.test(isCall(holder) ? textOf(holder.callee) : "")
  const spans = code`${fiber}.getRef(References.CurrentLogSpans).map(([label, startTime]) => ({ label, startTime }))`
  if (key === "spans" && calleeApiOf(holder) === "List.toArray") return [holder, spans]
  if (key === "spans" && isListed) return [read, spans]
  return use.manual(
    {
      message: `v4 gives a logger no \`${key}\`.`,
      fix: "Read it from its `fiber`: `fiber.getRef(References.CurrentLogSpans)` has pairs of a label and a time, and `getRef` reads any reference."
    },
    read
  )
}

/** The function of a logger, reading from the fiber. `undefined` if it needs no change. */
export function readingFiber(fn: Node, use: Context): Part | undefined {
  const [options] = isFunction(fn) ? fn.params : []
  if (options?.type === "Identifier") {
    const reads = usesOf(options)
      .map(holderOf)
      .filter((read) => isMember(read) && MOVED.includes(keyOf(read) ?? ""))
    const changes = reads.map((read) => reading(keyOf(read) ?? "", read, `${options.name}.fiber`, use))
    const patterns = usesOf(options)
      .map(holderOf)
      .flatMap((each) => (each.type === "VariableDeclarator" ? fromPattern(each.id, fn, use) : []))
    const all = [...changes.filter((each) => each !== undefined), ...patterns]
    return all.length > 0 ? patch(fn, all) : undefined
  }
  const changes = options ? fromPattern(options, fn, use) : []
  return changes.length > 0 ? patch(fn, changes) : undefined
}

function fromPattern(pattern: Node, fn: Node, use: Context): Array<Replacement> {
  if (pattern.type !== "ObjectPattern") return []
  const [first, ...others] = pattern.properties.filter((each) => MOVED.includes(keyOf(each) ?? ""))
  if (!first) return []
  const fiber = freeName(fn, "fiber")
  const changes = [first, ...others].flatMap((property) =>
    usesOf("value" in property ? property.value : undefined).map((read) =>
      reading(keyOf(property) ?? "", read, fiber, use)
    )
  )
  if (!changes.every((each) => each !== undefined)) return []
  const dropped = dropping(
    pattern,
    others.map((each) => keyOf(each) ?? "")
  )
  return [[first, fiber === "fiber" ? fiber : `fiber: ${fiber}`], ...dropped, ...changes]
}
