// The schemas of an endpoint's successes and errors. v3 took unions apart and read each member's status; v4 wants a list.
import {
  call,
  calleeApiOf,
  code,
  constantApiOf,
  constantOf,
  type Context,
  definitionOf,
  isCall,
  isClass,
  isFunction,
  isMember,
  itemsOf,
  keyOf,
  member,
  type Node,
  objectLiteral,
  objectOf,
  type Part,
  propertyOf,
  receiver,
  textOf,
  unwrap,
  valueOf,
  verbatim
} from "../../../src/kit/index.js"
import { shapeOrUnknown } from "../../effect/shapes/shapes.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { valueBehind } from "./chains.js"
import { argumentsOf, PLATFORM, platformApiOf, platformCallOf } from "./names.js"
import { pipelineOf } from "./pipes.js"

export type Role = "success" | "error" | "payload"

/** One schema of the list, or with `isSpread` an array of them. */
export interface Entry {
  readonly code: Part
  readonly isSpread?: boolean
}

export const EMPTY_ERRORS = `BadRequest Unauthorized Forbidden NotFound MethodNotAllowed NotAcceptable RequestTimeout
  Conflict Gone InternalServerError NotImplemented ServiceUnavailable`.split(/\s+/)

/** The steps that made a schema, without its fields and members. */
function spineOf(schema: Node, depth = 0): Array<Node> {
  const node = definitionOf(schema)
  if (depth > 20) return []
  if (isClass(node)) return node.superClass ? spineOf(node.superClass, depth + 1) : []
  if (!isCall(node)) return [node]
  const api = calleeApiOf(node) ?? ""
  const isMethod = isMember(node.callee) && api === ""
  const takesSteps = isMethod || isCall(node.callee) || /^pipe$|^Schema\.annotat|\/HttpApiSchema\./.test(api)
  const inner = [
    ...(isCall(node.callee) ? [node.callee] : isMethod && isMember(node.callee) ? [node.callee.object] : []),
    ...(takesSteps ? node.arguments.filter((each) => !isFunction(each)) : [])
  ]
  return [node, ...inner.flatMap((each) => spineOf(each, depth + 1))]
}

export const httpTraitsOf = (schema: Node): Array<Node> =>
  spineOf(schema).filter((node) => /^HttpApi(Schema|Error)\./.test(platformApiOf(node) || platformCallOf(node)))

const hasStatus = (schema: Node): boolean =>
  httpTraitsOf(schema).some((node) => {
    const api = platformApiOf(node) || platformCallOf(node)
    const bag = objectOf(argumentsOf(node)[0])
    if (api === "HttpApiSchema.annotations") return !bag || propertyOf(bag, "status") !== undefined
    return !/\.(Text|Uint8Array|withEncoding|Multipart|param)/.test(api)
  })

export const isVoid = (schema: Node): boolean =>
  spineOf(schema).some((node) => constantApiOf(node) === "Schema.Void") && !hasStatus(schema)

/** The members of a union as `Schema.Union` was given them. */
function membersOf(schema: Node): ReadonlyArray<Node> | undefined {
  const node = unwrap(valueBehind(schema))
  if (!isCall(node)) return undefined
  const { start, steps } = pipelineOf(node, (api) => (api.startsWith("Schema.annotat") ? { dataFirst: 2 } : undefined))
  if (steps.length > 0)
    return steps.every(({ api }) => api?.startsWith("Schema.annotat")) ? membersOf(start) : undefined
  if (isMember(node.callee) && keyOf(node.callee)?.startsWith("annotat") && calleeApiOf(node) === undefined)
    return membersOf(node.callee.object)
  // The call's own name stands for its `null`, which is no argument.
  if (calleeApiOf(node) === "Schema.NullOr") return [...node.arguments, node.callee]
  if (calleeApiOf(node) !== "Schema.Union") return undefined
  const [first] = node.arguments
  const array = first && node.arguments.length === 1 ? constantOf(first) : undefined
  const members = itemsOf(array?.type === "ArrayExpression" ? array.elements : node.arguments)
  return members && members.length > 1 ? members : undefined
}

const needsList = (schema: Node, role: Role): boolean =>
  membersOf(schema)?.some(
    (each) => httpTraitsOf(each).length > 0 || (role === "success" && isVoid(each)) || needsList(each, role)
  ) === true

/** The `n` of `{ status: n }`. */
export function statusIn(options: Node | undefined): Node | Part | undefined {
  const literal = objectLiteral(options)
  const property = literal && propertyOf(literal, "status")
  return literal ? property && valueOf(property) : options && member(receiver(options), "status")
}

const withStatus = (schema: Part, status: Part): Part =>
  code`${schema}.pipe(effect/http-api/HttpApiSchema.status(${status}))`

export const isEmptyErrorClass = (node: Node): boolean => {
  const base = isClass(definitionOf(node)) ? unwrap(valueBehind(node)) : undefined
  return isCall(base) && platformCallOf(base.callee) === "HttpApiSchema.EmptyError"
}

export const withoutContent = (name: string): Part =>
  code`${verbatim(name)}.pipe(effect/http-api/HttpApiSchema.asNoContent({ decode: () => new ${verbatim(name)}() }))`

/** A schema's name, for a place that its node is not in. */
export function copyOfName(schema: Node): Part {
  const name = platformApiOf(schema).replace("HttpApiError.", "")
  if (EMPTY_ERRORS.includes(name)) return `effect/http-api/HttpApiError.${name}NoContent`
  if (name === "HttpApiDecodeError") return "SchemaCompat.HttpApiDecodeError"
  return isEmptyErrorClass(schema) ? withoutContent(textOf(schema)) : verbatim(textOf(schema))
}

function entriesAt(schema: Node, written: Part, role: Role, status: Part | undefined): Array<Entry> {
  const members = needsList(schema, role) ? membersOf(schema) : undefined
  if (!members) {
    const own = status ?? (role === "success" && isVoid(schema) ? "204" : undefined)
    if (own === undefined) return [{ code: written }]
    if (written !== schema || constantApiOf(schema) !== "Schema.Void" || calleeApiOf(schema) !== undefined)
      return [{ code: withStatus(written === schema ? receiver(schema) : written, own) }]
    const empty = "effect/http-api/HttpApiSchema."
    return [{ code: own === "204" ? `${empty}NoContent` : call(`${empty}Empty`, own) }]
  }
  const inPlace =
    written === schema &&
    argumentsOf(schema).flatMap((each): Array<Node | null> =>
      each.type === "ArrayExpression" ? each.elements : [each]
    )
  const isInPlace = inPlace && members.every((each) => inPlace.includes(each))
  const list = code`${written === schema ? receiver(schema) : written}.members`
  const parts = members.map((each, index) => {
    const name = isInPlace ? each : code`${list}[${String(index)}]`
    return { name, entries: entriesAt(each, name, role, hasStatus(each) ? undefined : status) }
  })
  const isPlain = !isInPlace && parts.every(({ name, entries }) => entries.length === 1 && entries[0]?.code === name)
  return isPlain ? [{ code: list, isSpread: true }] : parts.flatMap(({ entries }) => entries)
}

/** What `addSuccess(schema, options)` or `addError` puts in the list. `written` stands for the schema. */
export function entriesFor(
  use: Context,
  role: Role,
  schema: Node,
  status?: Part,
  written: Part = schema
): Array<Entry> {
  const { form } = shapeOrUnknown(schema)
  const isUnseen =
    form === "unknown" && !constantApiOf(schema)?.startsWith(PLATFORM) && httpTraitsOf(schema).length === 0
  const isUnseenUnion = isUnseen && role !== "payload" && knownTypeOf(schema)?.has("members") === true
  if (role === "error" && status !== undefined && (form === "union" || isUnseenUnion)) {
    use.review(
      {
        message: "v3 ignored a status that was given for a union of errors, so it was left out.",
        fix: "If the members should have it, pipe each through `HttpApiSchema.status`."
      },
      schema
    )
    return entriesFor(use, role, schema, undefined, written)
  }
  if (isUnseenUnion && status === undefined)
    return [{ code: code`${written === schema ? receiver(schema) : written}.members`, isSpread: true }]
  if (isUnseen && role !== "payload" && !isClass(definitionOf(schema))) use.note("http-unions", undefined, schema)
  return entriesAt(schema, written, role, status)
}

export const itemsFor = (entries: ReadonlyArray<Entry>): Array<Part> =>
  entries.map((entry) => (entry.isSpread ? code`...${entry.code}` : entry.code))
