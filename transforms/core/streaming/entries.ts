// A v4 resolver is given entries, each of which holds a request. This finds what must change in its function.
import {
  annotationOf,
  at,
  calleeApiOf,
  callOf,
  closest,
  code,
  descendantsOf,
  importsApi,
  isCall,
  isFunction,
  isMember,
  keyOf,
  moduleOf,
  type Node,
  objectLiteral,
  outermost,
  parentOf,
  type Part,
  patch,
  perModule,
  rangeOf,
  type Replacement,
  statementOf,
  textOf,
  typeArgumentsOf,
  usesOf,
  valueOf,
  verbatim
} from "../../../src/kit/index.js"
import { consumerOf } from "./pipes.js"
import { freshName } from "./template.js"

/** Each is of one small node, so that the rules for the code around it still apply. */
type Edit = readonly [Node, Part]
type Edits = ReadonlyArray<Edit> | undefined

const all = (edits: ReadonlyArray<Edits>): Edits =>
  edits.every((each) => each !== undefined) ? edits.flat() : undefined

const COMPLETES = /^Request\.(complete|completeEffect|succeed|fail|failCause)$/
const ITERATES = /^(Effect\.forEach|Array\.(map|forEach|flatMap))$/

const isCompleted = (entry: Node): boolean => {
  const consumer = consumerOf(entry)
  return COMPLETES.test(consumer?.api ?? "") && (consumer?.args.length ?? 0) > 0
}

function editOfEntryUse(entry: Node, name: string): Edit {
  const holder = parentOf(entry)
  const key = holder?.type === "ObjectProperty" && holder.shorthand ? `${textOf(entry)}: ` : ""
  return [entry, verbatim(isCompleted(entry) ? name : `${key}${name}.request`)]
}

const asEntryType = (type: Node): Replacement => [type, code`Request.Entry<${type}>`]

/** For the variable or pattern that took one request. */
function editsOfEntry(id: Node | undefined): Edits {
  if (!id) return []
  const type = annotationOf(id)
  const typed = type ? [asEntryType(type)] : []
  const { start, end } = rangeOf(id)
  if (id.type === "Identifier") {
    // `request.request` would read badly.
    const name = id.name === "request" ? freshName("entry", statementOf(id)) : id.name
    const declared = patch(id, [[{ start, end: start + id.name.length }, verbatim(name)], ...typed])
    return [[id, declared], ...usesOf(id).map((use) => editOfEntryUse(use, name))]
  }
  if (id.type !== "ObjectPattern") return undefined
  const closing = moduleOf(id).text.lastIndexOf("}", (type ? rangeOf(type).start : end) - 1) + 1
  return [[id, patch(id, [[at(start), "{ request: "], [at(closing), " }"], ...typed])]]
}

const editsOfCallback = (fn: Node | undefined): Edits => (isFunction(fn) ? editsOfEntry(fn.params[0]) : undefined)

function editsOfListUse(entries: Node): Edits {
  const holder = parentOf(entries)
  const consumer = consumerOf(entries)
  if (ITERATES.test(consumer?.api ?? "")) return editsOfCallback(consumer?.args[0])
  if (holder?.type === "ForOfStatement")
    return holder.left.type === "VariableDeclaration" ? editsOfEntry(holder.left.declarations[0]?.id) : undefined
  if (!isMember(holder)) return undefined
  if (holder.computed) return isCompleted(holder) ? [] : [[outermost(holder), code`${outermost(holder)}.request`]]
  if (keyOf(holder) === "length") return []
  return /^(map|forEach|flatMap|some|every)$/.test(keyOf(holder) ?? "")
    ? editsOfCallback(callOf(holder)?.arguments[0])
    : undefined
}

/** For the variable that took an array of requests. `undefined` if that array goes where it cannot be followed. */
function editsOfEntries(id: Node | undefined): Edits {
  if (id?.type !== "Identifier") return id ? undefined : []
  const written = annotationOf(id)
  const type = written?.type === "TSTypeOperator" ? written.typeAnnotation : written
  const item = type?.type === "TSArrayType" ? type.elementType : type && typeArgumentsOf(type)[0]
  return all([type ? item && [[id, patch(id, [asEntryType(item)])]] : [], ...usesOf(id).map(editsOfListUse)])
}

const editsOfBatch = (fn: Node | undefined): Edits => (isFunction(fn) ? editsOfEntries(fn.params[0]) : undefined)

/** For a call that makes a resolver. `undefined` if its function does not show what becomes of the requests. */
export function editsOfResolver(call: Node): Edits {
  const [first] = isCall(call) ? call.arguments : []
  switch (calleeApiOf(call)) {
    case "RequestResolver.makeBatched":
    case "RequestResolver.fromFunctionBatched":
      return editsOfBatch(first)
    case "RequestResolver.fromFunction":
    case "RequestResolver.fromEffect":
      return editsOfCallback(first)
    case "RequestResolver.fromEffectTagged": {
      const handlers = objectLiteral(callOf(call)?.arguments[0])?.properties
      return (
        handlers &&
        all(handlers.map((each) => (each.type === "SpreadElement" ? undefined : editsOfBatch(valueOf(each)))))
      )
    }
    default:
      return undefined
  }
}

export const entryEditsIn = perModule((module): ReadonlyMap<Node, Part> => {
  const calls = importsApi(module, /^(RequestResolver(\.|$)|$)/) ? descendantsOf(module.program).filter(isCall) : []
  return new Map(calls.flatMap((each) => editsOfResolver(each) ?? []))
})

/** Whether a use of `Request.succeed` or its kin stands in the function of a resolver. */
export const isInResolver = (node: Node): boolean =>
  closest(node, (each) => calleeApiOf(each) === "RequestResolver.makeBatched") !== undefined
