// A v4 resolver is given entries, each of which holds a request. This finds what must change in its function.
import {
  annotationOf,
  at,
  calleeApiOf,
  callOf,
  closest,
  code,
  isFunction,
  isMember,
  keyOf,
  moduleOf,
  type Node,
  type NodeOf,
  outermost,
  parentOf,
  rangeOf,
  type Replacement,
  statementOf,
  textOf,
  typeArgumentsOf,
  usesOf,
  verbatim
} from "../../../src/kit/index.js"
import { consumerOf } from "./pipes.js"
import { freshName } from "./template.js"

type Edits = ReadonlyArray<Replacement> | undefined

const all = (edits: ReadonlyArray<Edits>): Edits =>
  edits.every((each) => each !== undefined) ? edits.flat() : undefined

const COMPLETES = /^Request\.(complete|completeEffect|succeed|fail|failCause)$/
const ITERATES = /^(Effect\.forEach|Array\.(map|forEach|flatMap))$/

const isCompleted = (entry: Node): boolean => {
  const consumer = consumerOf(entry)
  return COMPLETES.test(consumer?.api ?? "") && (consumer?.args.length ?? 0) > 0
}

/** `request.request` would read badly, so a variable named for what it held gets the name of what it holds now. */
function renaming(id: NodeOf<"Identifier">): { readonly name: string; readonly edits: Array<Replacement> } {
  if (id.name !== "request") return { name: id.name, edits: [] }
  const name = freshName("entry", statementOf(id))
  const { start } = rangeOf(id)
  return { name, edits: [[{ start, end: start + id.name.length }, verbatim(name)]] }
}

function editOfEntryUse(entry: Node, name: string): Replacement {
  const holder = parentOf(entry)
  const key = holder?.type === "ObjectProperty" && holder.shorthand ? `${textOf(entry)}: ` : ""
  return [entry, verbatim(isCompleted(entry) ? name : `${key}${name}.request`)]
}

const asEntryType = (type: Node): Replacement => [type, code`Request.Entry<${type}>`]

/** For the variable or pattern that took one request. */
export function editsOfEntry(id: Node | undefined): Edits {
  if (!id) return []
  const type = annotationOf(id)
  const typed = type ? [asEntryType(type)] : []
  if (id.type === "Identifier") {
    const { name, edits } = renaming(id)
    return [...edits, ...typed, ...usesOf(id).map((use) => editOfEntryUse(use, name))]
  }
  if (id.type !== "ObjectPattern") return undefined
  const { start, end } = rangeOf(id)
  const closing = moduleOf(id).text.lastIndexOf("}", type ? rangeOf(type).start - 1 : end - 1) + 1
  return [[at(start), "{ request: "], [at(closing), " }"], ...typed]
}

const editsOfCallback = (fn: Node | undefined): Edits => (isFunction(fn) ? editsOfEntry(fn.params[0]) : undefined)

function editsOfListUse(entries: Node): Edits {
  const holder = parentOf(entries)
  const consumer = consumerOf(entries)
  if (ITERATES.test(consumer?.api ?? "")) return editsOfCallback(consumer?.args[0])
  if (holder?.type === "ForOfStatement")
    return holder.left.type === "VariableDeclaration" ? editsOfEntry(holder.left.declarations[0]?.id) : undefined
  if (!isMember(holder)) return undefined
  if (holder.computed) return isCompleted(holder) ? [] : [[at(rangeOf(outermost(holder)).end), ".request"]]
  if (keyOf(holder) === "length") return []
  return /^(map|forEach|flatMap|some|every)$/.test(keyOf(holder) ?? "")
    ? editsOfCallback(callOf(holder)?.arguments[0])
    : undefined
}

/** For the variable that took an array of requests. `undefined` if that array goes where it cannot be followed. */
export function editsOfEntries(id: Node | undefined): Edits {
  if (id?.type !== "Identifier") return id ? undefined : []
  const written = annotationOf(id)
  const type = written?.type === "TSTypeOperator" ? written.typeAnnotation : written
  const item = type?.type === "TSArrayType" ? type.elementType : type && typeArgumentsOf(type)[0]
  return all([type ? item && [asEntryType(item)] : [], ...usesOf(id).map(editsOfListUse)])
}

/** The resolver's function that a use of `Request.succeed` or its kin stands in. */
export const resolverAround = (node: Node): Node | undefined =>
  closest(node, (each) => isFunction(each) && calleeApiOf(parentOf(each)) === "RequestResolver.makeBatched")
